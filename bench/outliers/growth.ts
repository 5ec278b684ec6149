// Scores COPIES times zara01 against as many times zara02 by METHOD, in a process of its own so that its memory shows.
import { normal, seededRandom } from '../../src/core/random.ts';
import { type Recording, recordingOf, timeSpanOf } from '../../src/core/trajectories/recording.ts';
import { score } from '../../tests/support/outlier-scenes.ts';
import { scenes } from '../../tests/support/replay-pairs.ts';
import { cpuSeconds } from './cpu-seconds.ts';

const [method, copies] = [process.argv[2], Number(process.argv[3])];
const random = seededRandom(1);

/** One after another, each stretched a little, since equal copies would be too easy to search. */
function repeated({ tracks }: Recording): Recording {
  const { end } = timeSpanOf(tracks);
  const copy = (_: unknown, n: number) => {
    const [across, along] = [normal(random, 1, 0.1), normal(random, 1, 0.1)];
    return tracks.map(({ id, t, x, y }) => ({
      id: `${n} ${id}`,
      t: t.map((time) => time + n * end),
      x: x.map((value) => value * along),
      y: y.map((value) => value * across),
    }));
  };
  return recordingOf(Array.from({ length: copies }, copy).flat());
}

const [recording, reference] = [scenes.zara01(), scenes.zara02()].map(repeated);
const before = process.memoryUsage.rss();
const seconds = cpuSeconds(() => score(recording, { reference, method }));
console.log(JSON.stringify({ seconds, megabytes: (1024 * process.resourceUsage().maxRSS - before) / 2 ** 20 }));
