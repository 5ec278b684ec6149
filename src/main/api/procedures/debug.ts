import { z } from 'zod';
import { LONGEST_NOTE, MARK_VERDICTS } from '../../../core/analysis/marks.ts';
import { markFinding, readMarks, scoreRecording, suggestMeasures } from '../../actions/outliers.ts';
import { itemId, procedure, settings } from '../procedure.ts';

const comparison = { recording: itemId, reference: itemId.optional(), method: z.string().optional(), settings };

export const debugProcedures = {
  scoreOutliers: procedure(
    { ...comparison, reverse: z.boolean().optional(), measures: z.string().optional() },
    ({ jobs, project }, request) =>
      jobs.start('Scoring segments', async (work) => (await scoreRecording(project, work, request)).heatmap),
  ),
  suggestMeasures: procedure(comparison, ({ jobs, project }, request) =>
    jobs.start('Comparing measures', (work) => suggestMeasures(project, work, request)),
  ),
  marks: procedure({ item: itemId }, ({ project }, { item }) => readMarks(project, item)),
  markFinding: procedure(
    {
      item: itemId,
      place: z.object({ id: z.string(), start: z.number(), end: z.number(), reference: itemId.optional() }),
      verdict: z.enum(MARK_VERDICTS).optional(),
      note: z.string().max(LONGEST_NOTE).optional(),
    },
    ({ project }, { item, place, ...mark }) => markFinding(project, item, place, mark),
  ),
};
