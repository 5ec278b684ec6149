import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { InputError } from '../../core/input-error.ts';

const PROGRAM = process.platform === 'win32' ? 'ffmpeg.exe' : 'ffmpeg';

function isProgram(path: string | undefined): path is string {
  if (!path) return false;
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Either package may be absent, lack its binary, or throw on a platform it does not know. */
function fromPackage(name: string): string | undefined {
  try {
    const exported: string | { path: string } | null = createRequire(import.meta.url)(name);
    const path = typeof exported === 'string' ? exported : exported?.path;
    return isProgram(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

function onSearchPath(program: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, program)).find(isProgram);
}

/** Every ffmpeg that is present without being asked for by name, the preferred one first. */
export function installedFfmpegs(): Record<string, string | undefined> {
  return {
    'ffmpeg-static': fromPackage('ffmpeg-static'),
    PATH: onSearchPath(PROGRAM),
    '@ffmpeg-installer/ffmpeg': fromPackage('@ffmpeg-installer/ffmpeg'),
  };
}

let preferred: string | undefined;

export function findFfmpeg(): string {
  const stated = process.env.FFMPEG_BIN;
  if (stated) {
    const path = isProgram(stated) ? stated : onSearchPath(stated);
    if (path) return path;
    throw new InputError(
      `FFMPEG_BIN is "${stated}", which is not a program; set it to the path of ffmpeg, or unset it.`,
    );
  }
  preferred ??= Object.values(installedFfmpegs()).find(Boolean);
  if (preferred) return preferred;
  throw new InputError('Video needs ffmpeg, which was not found; install it, or set FFMPEG_BIN to its path.');
}
