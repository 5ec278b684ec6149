import { z } from 'zod';
import { catalogue, catalogueEntry, importFromCatalogue } from '../../actions/catalogue.ts';
import { loadRecording } from '../../actions/recordings.ts';
import { createRun } from '../../actions/runs.ts';
import { createReplay, loadScenario } from '../../actions/scenarios.ts';
import { filePath, itemId, naming, procedure, runChoices } from '../procedure.ts';

export const workflowProcedures = {
  catalogue: procedure({}, () => catalogue),
  importFromCatalogue: procedure({ entry: z.string(), ...naming }, (session, request) => {
    const full = { ...request, entry: catalogueEntry(request.entry), cacheFolder: session.host.folders.cache };
    return session.jobs.start(`Importing ${request.name}`, (work) =>
      importFromCatalogue(() => session.projectOrNew(request.name), work, full),
    );
  }),
  recording: procedure({ item: itemId }, ({ project }, { item }) => loadRecording(project, item).recording),
  createReplay: procedure({ recording: itemId, floorPath: filePath.optional(), ...naming }, ({ project }, request) =>
    createReplay(project, request),
  ),
  scenario: procedure({ item: itemId }, ({ project }, { item }) => loadScenario(project, item).scenario),
  simulate: procedure(
    {
      scenario: itemId,
      ...runChoices,
      ...naming,
    },
    ({ jobs, project }, request) =>
      jobs.start(`Simulating ${request.name}`, (work) => createRun(project, work, request)),
  ),
};
