import { z } from 'zod';
import { loadOutline, loadPerson, loadWindow } from '../../actions/playback.ts';
import { loadRunPlan } from '../../actions/run-plans.ts';
import { findItem } from '../../project/items.ts';
import { itemId, procedure } from '../procedure.ts';

export const playbackProcedures = {
  recordingOutline: procedure({ item: itemId }, ({ project }, { item }) => loadOutline(project, item)),
  recordingWindow: procedure({ item: itemId, start: z.number(), end: z.number() }, ({ project }, { item, ...span }) =>
    loadWindow(project, item, span),
  ),
  recordingPerson: procedure({ item: itemId, person: z.string() }, ({ jobs, project }, { item, person }) =>
    jobs.start(`Reading the path of ${person}`, (work) => loadPerson(project, work, item, person)),
  ),
  runPlan: procedure({ item: itemId }, ({ project }, { item }) =>
    loadRunPlan(project, findItem(project, item, ['run'])),
  ),
};
