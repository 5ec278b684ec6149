import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pack, unpack } from '../../core/formats/packed.ts';
import type { Progress } from '../../core/progress.ts';
import { type Background, learnBackground } from '../../core/vision/background.ts';
import { footageOf, type VideoSource } from '../video/source.ts';
import { userFolders } from './user-folders.ts';
import { writeWhole } from './write-file.ts';

/** Raise this when `Background` or the way it is learned changes. */
const LAYOUT = 1;
const MOST_KEPT = 20;

/** Learning takes seconds, and every use of the tracker needs it. It can be learned again, so it is not in the project. */
export async function backgroundOf(source: VideoSource, progress: Progress): Promise<Background> {
  const folder = join(userFolders().cache, 'backgrounds');
  const path = join(
    folder,
    createHash('sha256').update(`${LAYOUT} ${source.index.fingerprint} ${source.fps}`).digest('hex'),
  );
  const cached = await readFile(path)
    .then(unpack)
    .catch(() => undefined);
  if (cached) return cached as Background;
  const background = await learnBackground(footageOf(source), progress);
  // A cache that cannot be written costs only time.
  await keep(folder, path, background).catch(() => undefined);
  return background;
}

async function keep(folder: string, path: string, background: Background): Promise<void> {
  await mkdir(folder, { recursive: true });
  await writeWhole(path, pack(background));
  const files = await Promise.all(
    (await readdir(folder)).map(async (name) => ({ name, time: (await stat(join(folder, name))).mtimeMs })),
  );
  for (const { name } of files.sort((a, b) => b.time - a.time).slice(MOST_KEPT)) await rm(join(folder, name));
}
