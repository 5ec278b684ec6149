import { z } from 'zod';
import { fitModel, runEveryModel } from '../../actions/models.ts';
import { itemId, procedure, runChoices, settings } from '../procedure.ts';

export const modelProcedures = {
  fitModel: procedure({ recording: itemId, model: z.string(), settings }, ({ jobs, project }, request) =>
    jobs.start('Fitting the model', (work) => fitModel(project, work, request)),
  ),
  runEveryModel: procedure(
    {
      scenario: itemId,
      names: z.record(z.string(), z.string()).refine((names) => Object.keys(names).length > 0, 'name a model'),
      ...runChoices,
    },
    ({ jobs, project }, request) => jobs.start('Running each model', (work) => runEveryModel(project, work, request)),
  ),
};
