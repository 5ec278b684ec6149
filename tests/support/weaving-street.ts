import { seededRandom, uniform } from '../../src/core/random.ts';
import { type Recording, recordingOf, type Row, trackFromRows } from '../../src/core/trajectories/recording.ts';

/** Synthetic examples: people who walk a street both ways, weave a little, and vary their speed. */
export function weavingStreet(people: number, seed = 1): Recording {
  const tracks = Array.from({ length: people }, (_, person) => {
    const random = seededRandom(seed, person);
    const speed = uniform(random, 0.9, 1.6);
    const way = person % 2 ? Math.PI : 0;
    let [time, x, y, bend] = [person * 2 + random(), person % 2 ? 18 : 0, uniform(random, 0, 6), 0];
    const rows: Row[] = [[time, x, y]];
    while (rows.length < 15) {
      bend = 0.6 * bend + uniform(random, -0.15, 0.15);
      const stride = speed * uniform(random, 0.9, 1.1);
      rows.push([(time += 1), (x += stride * Math.cos(way + bend)), (y += stride * Math.sin(way + bend))]);
    }
    return trackFromRows(`${person}`, rows);
  });
  return recordingOf(tracks);
}
