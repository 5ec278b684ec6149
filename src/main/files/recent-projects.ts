import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';

const MOST = 10;

/** Newest first. The list is a convenience, so a missing or spoilt one is simply empty. */
export function recentProjects(settingsFolder: string): string[] {
  try {
    return z
      .array(z.string())
      .parse(JSON.parse(readFileSync(join(settingsFolder, 'recent.json'), 'utf8')))
      .filter((path) => existsSync(path));
  } catch {
    return [];
  }
}

export function rememberProject(settingsFolder: string, path: string): void {
  const paths = [...new Set([path, ...recentProjects(settingsFolder)])].slice(0, MOST);
  try {
    mkdirSync(settingsFolder, { recursive: true });
    writeFileSync(join(settingsFolder, 'recent.json'), JSON.stringify(paths));
  } catch (error) {
    console.error(`The list of recent projects was not saved: ${error}`);
  }
}
