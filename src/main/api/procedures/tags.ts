import { z } from 'zod';
import { SET_EDITS, type SetEdit } from '../../../core/behaviour/tag-sets.ts';
import { editBehaviour, editTags, editTagSets, importTags, loadTagSets } from '../../actions/tags.ts';
import { filePath, itemId, procedure, tag } from '../procedure.ts';

const recording = itemId;
const set = z.string().optional();
const tags = z.array(tag);
const change = z.object({ clear: z.boolean(), remove: tags, add: tags, merge: z.boolean() }).partial();
const behaviour = z.object({ name: z.string(), colour: z.string(), key: z.string() });

export const tagProcedures = {
  tagSets: procedure({ recording }, ({ project }, request) => loadTagSets(project, request.recording)),
  editTags: procedure({ recording, set, label: z.string().max(200), change }, ({ project }, request) =>
    editTags(project, request.label, { ...request.change, recording: request.recording, set: request.set }),
  ),
  editTagSets: procedure(
    { recording, action: z.enum(Object.keys(SET_EDITS) as SetEdit[]), name: z.string() },
    ({ project }, request) => editTagSets(project, request.recording, request.action, request.name),
  ),
  importTags: procedure({ recording, set, path: filePath, replace: z.boolean().optional() }, ({ project }, request) =>
    importTags(project, request),
  ),
  editBehaviour: procedure({ was: z.string().optional(), behaviour: behaviour.optional() }, ({ project }, request) =>
    editBehaviour(project, request),
  ),
};
