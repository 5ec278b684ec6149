import { z } from 'zod';
import { draftLearned } from '../../actions/learning.ts';
import { createScenario } from '../../actions/scenarios.ts';
import { itemId, naming, procedure, settings } from '../procedure.ts';

const event = z.object({ name: z.string(), times: z.array(z.object({ from: z.number(), until: z.number() })) });
const lesson = { recording: itemId, events: z.array(event).optional(), settings };

export const learningProcedures = {
  previewLearning: procedure(lesson, ({ jobs, project }, request) =>
    jobs.start('Finding regions', async (work) => (await draftLearned(project, work, request)).scenario),
  ),
  learnScenario: procedure({ ...lesson, ...naming }, ({ jobs, project }, { name, replace, ...request }) =>
    jobs.start(
      `Learning ${name}`,
      async (work) => createScenario(project, await draftLearned(project, work, request), { name, replace }).item,
    ),
  ),
};
