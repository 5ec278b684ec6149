import { z } from 'zod';
import {
  classifyRecording,
  clearSuggestions,
  compareMixes,
  loadSuggestions,
  rejectSuggestion,
} from '../../actions/classifier.ts';
import { itemId, procedure, settings, tag } from '../procedure.ts';

const recording = itemId;
const training = { trainedOn: z.array(itemId), settings };

export const classifierProcedures = {
  classify: procedure({ recording, ...training }, ({ jobs, project }, request) =>
    jobs.start('Classifying behaviour', async (work) => void (await classifyRecording(project, work, request))),
  ),
  suggestions: procedure({ recording, known: z.string().optional() }, ({ project }, request) =>
    loadSuggestions(project, request.recording, request.known),
  ),
  rejectSuggestion: procedure({ recording, tag }, ({ project }, request) =>
    rejectSuggestion(project, request.recording, request.tag),
  ),
  clearSuggestions: procedure({ recording }, ({ project }, request) => clearSuggestions(project, request.recording)),
  compareMixes: procedure({ recordings: z.array(itemId).min(1), ...training }, ({ jobs, project }, request) =>
    jobs.start('Comparing behaviour', (work) => compareMixes(project, work, request)),
  ),
};
