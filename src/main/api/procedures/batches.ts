import { z } from 'zod';
import { createBatch, keepTrial, loadBatch } from '../../actions/batches.ts';
import { itemId, naming, positive, procedure, settings } from '../procedure.ts';
import { flowLine } from './comparisons.ts';

export const batchProcedures = {
  runBatch: procedure(
    {
      scenario: itemId,
      graph: itemId.optional(),
      model: z.string().optional(),
      duration: positive.optional(),
      settings,
      seeds: z.string(),
      vary: z.array(z.object({ key: z.string(), values: z.string() })),
      reference: itemId.nullish(),
      line: flowLine.optional(),
      ...naming,
    },
    ({ jobs, project }, request) =>
      jobs.start(`Running ${request.name}`, (work) => createBatch(project, work, request)),
  ),
  batch: procedure({ item: itemId }, ({ project }, { item }) => loadBatch(project, item).batch),
  keepTrial: procedure({ batch: itemId, number: z.int(), ...naming }, ({ jobs, project }, request) =>
    jobs.start(`Simulating ${request.name}`, (work) => keepTrial(project, work, request)),
  ),
};
