import { z } from 'zod';
import { animationExporters, type AnimationFormat } from '../../actions/animations.ts';
import { filmFromPage } from '../page-films.ts';
import { filePath, itemId, positive, procedure, settings } from '../procedure.ts';

const pixels = z.int().min(2).max(8192);

export const animationProcedures = {
  exportAnimation: procedure(
    {
      recording: itemId,
      path: filePath,
      format: z.enum(Object.keys(animationExporters) as AnimationFormat[]),
      from: z.number().optional(),
      until: z.number().optional(),
      settings,
    },
    ({ jobs, project }, request) =>
      jobs.start(`Exporting as ${request.format}`, (work) =>
        animationExporters[request.format](project, work, request),
      ),
  ),
  filmFromPage: procedure(
    {
      key: z.string(),
      path: filePath,
      reel: z.object({ width: pixels, height: pixels, fps: positive, frames: z.int().min(1) }),
    },
    ({ jobs }, request) => jobs.start('Exporting as mp4', (work) => filmFromPage(work, request)),
  ),
};
