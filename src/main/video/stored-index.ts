import { z } from 'zod';
import type { VideoIndex } from './video-index.ts';

const side = z.int().min(1).max(65_535);
const fileName = z.string().regex(process.platform === 'win32' ? /^[^/\\]+$/ : /^[^/]+$/);

const indexSchema = z.object({
  width: side,
  height: side,
  times: z.instanceof(Float64Array),
  statedFps: z.number().positive().optional(),
  fingerprint: z.string(),
  frames: z.discriminatedUnion('kind', [
    z.object({
      kind: z.literal('file'),
      container: z.string(),
      secondsPerTick: z.number(),
      stamps: z.instanceof(Float64Array),
      keyframes: z.instanceof(Uint32Array),
    }),
    z.object({
      kind: z.literal('folder'),
      names: z.array(fileName),
      codecs: z.array(z.enum(['png', 'mjpeg', 'bmp', 'tiff'])),
      orientation: z.number(),
    }),
  ]),
});

/** An index goes into paths and ffmpeg's filters, which can open files and addresses, and a project may be anyone's. */
export function isVideoIndex(stored: unknown): stored is VideoIndex {
  return indexSchema.safeParse(stored).success;
}
