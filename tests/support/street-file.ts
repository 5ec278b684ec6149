import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csv } from '../../src/core/formats/trajectories/csv.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { scratchFolder } from './scratch.ts';

/** A CSV file of the synthetic street, called street.csv. */
export function streetFile(seed: number, seconds: number) {
  const path = join(scratchFolder(), 'street.csv');
  const recording = syntheticStreet({ seed, seconds });
  writeFileSync(path, [...csv.write(recording, 25).text].join(''));
  return { path, people: recording.tracks.length };
}
