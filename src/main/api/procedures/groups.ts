import { z } from 'zod';
import { type Correction, CORRECTIONS } from '../../../core/behaviour/groups/grouping.ts';
import { correctGroups, findGroups, importGroups, loadGroups, useListedGroups } from '../../actions/groups.ts';
import { filePath, itemId, procedure, settings } from '../procedure.ts';

const recording = itemId;

export const groupProcedures = {
  groups: procedure({ recording }, ({ project }, request) => loadGroups(project, request.recording)),
  findGroups: procedure({ recording, settings }, ({ jobs, project }, request) =>
    jobs.start('Finding groups', (work) => findGroups(project, work, request)),
  ),
  correctGroups: procedure(
    { recording, correction: z.enum(Object.keys(CORRECTIONS) as Correction[]), people: z.array(z.string()) },
    ({ project }, request) => correctGroups(project, request.recording, request.correction, request.people),
  ),
  useListedGroups: procedure({ recording }, ({ project }, request) => useListedGroups(project, request.recording)),
  importGroups: procedure({ recording, path: filePath }, ({ project }, request) =>
    importGroups(project, request.recording, request.path),
  ),
};
