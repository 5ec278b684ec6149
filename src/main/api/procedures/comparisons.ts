import { z } from 'zod';
import { compare, readFlowLine, setFlowLine } from '../../actions/comparisons.ts';
import { itemId, procedure, settings } from '../procedure.ts';

const point = z.object({ x: z.number(), y: z.number() });
export const flowLine = z.object({ from: point, to: point });

export const comparisonProcedures = {
  compare: procedure(
    { recordings: z.array(itemId).min(1), reference: itemId, settings },
    ({ jobs, project }, request) =>
      jobs.start('Comparing', async (work) => (await compare(project, work, request)).comparison),
  ),
  flowLine: procedure({ reference: itemId }, ({ project }, { reference }) => readFlowLine(project, reference)),
  setFlowLine: procedure({ reference: itemId, line: flowLine.optional() }, ({ project }, { reference, line }) =>
    setFlowLine(project, reference, line),
  ),
};
