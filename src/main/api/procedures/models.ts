import { z } from 'zod';
import { fitModel, runEveryModel } from '../../actions/models.ts';
import { itemId, positive, procedure, settings } from '../procedure.ts';

export const modelProcedures = {
  fitModel: procedure({ recording: itemId, model: z.string(), settings }, ({ jobs, project }, request) =>
    jobs.start('Fitting the model', (work) => fitModel(project, work, request)),
  ),
  runEveryModel: procedure(
    {
      scenario: itemId,
      names: z.record(z.string(), z.string()).refine((names) => Object.keys(names).length > 0, 'name a model'),
      graph: itemId.optional(),
      model: z.string().optional(),
      seed: z.uint32().optional(),
      duration: positive.optional(),
      settings,
    },
    ({ jobs, project }, request) => jobs.start('Running each model', (work) => runEveryModel(project, work, request)),
  ),
};
