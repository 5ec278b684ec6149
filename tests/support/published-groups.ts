import { readGroups } from '../../src/core/formats/groups-file.ts';
import type { Recording } from '../../src/core/trajectories/recording.ts';
import { parseFile } from '../../src/main/files/read-text.ts';
import { dataset } from './datasets.ts';
import { scenes } from './replay-pairs.ts';

const FOLDERS = { zara01: 'ucy/zara01', zara02: 'ucy/zara02', eth: 'eth/seq_eth', hotel: 'eth/seq_hotel' };

/** The four public recordings that have a groups.txt, with those groups. */
export function scenesWithGroups(): (Recording & { name: string })[] {
  return Object.entries(FOLDERS).map(([name, folder]) => {
    const recording = scenes[name as keyof typeof FOLDERS]();
    const ids = new Set(recording.tracks.map(({ id }) => id));
    return {
      ...recording,
      name,
      groups: parseFile(dataset(`${folder}/groups.txt`), (text) => readGroups(text, ids)).groups,
    };
  });
}

/** Over the pairs of people who share a group. */
export function pairF1(found: string[][], published: string[][]): number {
  const [ours, theirs] = [found, published].map(
    (groups) => new Set(groups.flatMap((ids) => ids.flatMap((a) => ids.filter((b) => a < b).map((b) => `${a} ${b}`)))),
  );
  return (2 * [...ours].filter((pair) => theirs.has(pair)).length) / (ours.size + theirs.size);
}
