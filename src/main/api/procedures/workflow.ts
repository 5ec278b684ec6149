import { z } from 'zod';
import { UNITS } from '../../../core/formats/units.ts';
import { catalogue, catalogueEntry, importFromCatalogue } from '../../actions/catalogue.ts';
import { exportRecording, importRecording, loadRecording } from '../../actions/recordings.ts';
import { createRun } from '../../actions/runs.ts';
import { createReplay, loadScenario } from '../../actions/scenarios.ts';
import { filePath, itemId, naming, positive, procedure, settings } from '../procedure.ts';

const tracksFile = {
  path: filePath,
  format: z.string().optional(),
  fps: positive.optional(),
  unit: z.enum(UNITS).optional(),
  scale: positive.optional(),
  homographyPath: filePath.optional(),
  groupsPath: filePath.optional(),
};

export const workflowProcedures = {
  previewImport: procedure(tracksFile, ({ jobs }, file) =>
    jobs.start('Reading the file', (work) => work.run('previewTracks', file)),
  ),
  importRecording: procedure({ ...tracksFile, ...naming }, (session, request) =>
    session.jobs.start(`Importing ${request.name}`, (work) =>
      importRecording(() => session.projectOrNew(request.name), work, request),
    ),
  ),
  catalogue: procedure({}, () => catalogue),
  importFromCatalogue: procedure({ entry: z.string(), ...naming }, (session, request) => {
    const full = { ...request, entry: catalogueEntry(request.entry), cacheFolder: session.host.folders.cache };
    return session.jobs.start(`Importing ${request.name}`, (work) =>
      importFromCatalogue(() => session.projectOrNew(request.name), work, full),
    );
  }),
  exportRecording: procedure(
    { recording: itemId, path: filePath, format: z.string().optional(), fps: positive.optional() },
    ({ jobs, project }, request) => jobs.start('Exporting', (work) => exportRecording(project, work, request)),
  ),
  recording: procedure({ item: itemId }, ({ project }, { item }) => loadRecording(project, item).recording),
  createReplay: procedure({ recording: itemId, floorPath: filePath.optional(), ...naming }, ({ project }, request) =>
    createReplay(project, request),
  ),
  scenario: procedure({ item: itemId }, ({ project }, { item }) => loadScenario(project, item).scenario),
  simulate: procedure(
    {
      scenario: itemId,
      graph: itemId.optional(),
      model: z.string().optional(),
      seed: z.uint32().optional(),
      duration: positive.optional(),
      settings,
      ...naming,
    },
    ({ jobs, project }, request) =>
      jobs.start(`Simulating ${request.name}`, (work) => createRun(project, work, request)),
  ),
};
