import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './scratch.ts';

/** A copy of the project of format 1, with its video. Opening the fixture itself would migrate it. */
export function oldProject(folder = scratchFolder()) {
  for (const name of ['format-1.footfall', 'format-1.mp4'])
    cpSync(join(import.meta.dirname, '../fixtures', name), join(folder, name));
  return join(folder, 'format-1.footfall');
}
