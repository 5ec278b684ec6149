import { z } from 'zod';
import { exportRecording, importRecording } from '../../actions/recordings.ts';
import { companionsOf } from '../../files/companions.ts';
import { layoutChoices, rememberChoices, rememberedChoices } from '../../files/remembered-layouts.ts';
import { filePath, itemId, naming, positive, procedure } from '../procedure.ts';

const textFile = { path: filePath, encoding: z.string().optional() };
const sceneFile = z.union([filePath, z.literal(false)]).optional();
const tracksFile = {
  ...textFile,
  ...layoutChoices.shape,
  format: z.string().optional(),
  morePath: filePath.optional(),
  homographyPath: filePath.optional(),
  groupsPath: filePath.optional(),
  wallsPath: sceneFile,
  destinationsPath: sceneFile,
};

export const tracksFileProcedures = {
  /** They are offered, and not used unasked, except for ETH's walls and destinations. */
  companionFiles: procedure({ path: filePath }, (_, { path }) => companionsOf(path)),
  outlineImport: procedure(textFile, ({ jobs, host }, file) =>
    jobs.start('Reading the file', async (work) => {
      const outline = await work.run('outlineTracks', file);
      return {
        ...outline,
        remembered: outline.table && rememberedChoices(host.folders.settings, outline.table.layout),
      };
    }),
  ),
  previewImport: procedure(tracksFile, ({ jobs }, file) =>
    jobs.start('Reading the file', (work) => work.run('previewTracks', file)),
  ),
  /** With a `layout`, the choices are remembered for it. */
  importRecording: procedure({ ...tracksFile, ...naming, layout: z.string().optional() }, (session, request) =>
    session.jobs.start(`Importing ${request.name}`, async (work) => {
      const imported = await importRecording(() => session.projectOrNew(request.name), work, request);
      const unsaved = request.layout ? rememberChoices(session.host.folders.settings, request.layout, request) : [];
      return { ...imported, unsaved };
    }),
  ),
  exportRecording: procedure(
    { recording: itemId, path: filePath, format: z.string().optional(), fps: positive.optional() },
    ({ jobs, project }, request) => jobs.start('Exporting', (work) => exportRecording(project, work, request)),
  ),
};
