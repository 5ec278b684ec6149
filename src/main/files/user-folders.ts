import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { fileFault } from './file-fault.ts';

export interface UserFolders {
  /** Where a new project goes unless the user chooses. */
  projects: string;
  /** The list of recent projects. */
  settings: string;
  /** Downloaded recordings. */
  cache: string;
  /** Rolling backups of projects. */
  backups: string;
}

/** FOOTFALL_HOME puts them all in one place, for a portable install or a test. */
export function userFolders(home = process.env.FOOTFALL_HOME): UserFolders {
  if (home)
    return {
      projects: resolve(home, 'projects'),
      settings: resolve(home, 'settings'),
      cache: resolve(home, 'cache'),
      backups: resolve(home, 'backups'),
    };
  const { config, cache, data } = envPaths('footfall', { suffix: '' });
  const documents = join(homedir(), 'Documents');
  return {
    projects: join(existsSync(documents) ? documents : homedir(), 'Footfall'),
    settings: config,
    cache,
    backups: join(data, 'backups'),
  };
}

/** Gives the folder, after making it if need be. */
export function madeFolder(folder: string): string {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileFault('write', folder, error);
  }
  return folder;
}

/** A path in `folder` that is not taken: "name.ext", then "name 2.ext" and so on. */
export function freePath(folder: string, name: string, extension: string): string {
  const stem = name
    .replace(/[\\/:*?"<>|\p{Cc}]/gu, '-')
    .slice(0, 80)
    // Windows keeps these names for devices, whatever follows the dot.
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1-');
  for (let n = 1; ; n++) {
    const path = join(folder, `${stem}${n > 1 ? ` ${n}` : ''}${extension}`);
    if (!existsSync(path)) return path;
  }
}
