import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tagsCsv } from '../../src/core/formats/tags-csv.ts';
import { csv } from '../../src/core/formats/trajectories/csv.ts';
import { taggedStreet } from '../../src/core/sample/street.ts';
import { footfallJson } from './footfall.ts';
import { scratchFolder } from './scratch.ts';

/** Makes a project through the command line, with the synthetic streets "taught", which has tags, and "fresh". */
export function makeTaggedProject(project: string, rename = (behaviour: string) => behaviour): void {
  const [tracksPath, tagsPath] = ['tracks.csv', 'tags.csv'].map((name) => join(scratchFolder(), name));
  const streets = { taught: taggedStreet({ seed: 1, seconds: 150 }), fresh: taggedStreet({ seed: 2, seconds: 30 }) };
  for (const [name, { recording }] of Object.entries(streets)) {
    writeFileSync(tracksPath, [...csv.write(recording, 25).text].join(''));
    footfallJson('import', project, tracksPath, '--as', name);
  }
  writeFileSync(tagsPath, tagsCsv(streets.taught.tags.map((tag) => ({ ...tag, behaviour: rename(tag.behaviour) }))));
  footfallJson('tags', project, 'taught', '--import', tagsPath);
}
