import { WALKING } from '../../analysis/motion.ts';
import { CellList } from '../../geometry/cell-list.ts';
import { magnitude } from '../../geometry/point.ts';
import { type Parameters, resolveSettings, type Settings } from '../../parameters.ts';
import { KINDS, kindOf } from '../../trajectories/kinds.ts';
import { secondsSeen, type Track } from '../../trajectories/recording.ts';
import { resample, type SampledStretch, stayOf } from '../../trajectories/resample.ts';
import { MEASURING_STEP } from '../../trajectories/summary.ts';
import { sweep } from '../../trajectories/sweep.ts';

export const groupParameters = {
  reach: {
    label: 'Distance',
    help: 'Two people are together only while they are this near.',
    default: 1.4,
    unit: 'm',
    min: 0.3,
    max: 5,
  },
  drift: {
    label: 'Difference in velocity',
    help: 'They are together only while their velocities differ by no more than this.',
    default: 0.5,
    unit: 'm/s',
    min: 0.05,
    max: 3,
  },
  share: {
    label: 'Share of the walk',
    help: 'They are companions if they are together for this much of the longer of their two walks.',
    default: 50,
    unit: '%',
    min: 1,
    max: 100,
  },
  least: {
    label: 'Shortest time',
    help: 'Companions also walk together for at least this long.',
    default: 2,
    unit: 's',
    min: 0,
    max: 600,
    advanced: true,
  },
  largest: {
    label: 'Largest group',
    help: 'A link that would make a larger group is left out, so that a stream of strangers does not become one.',
    default: 6,
    unit: 'people',
    min: 2,
    max: 1000,
    whole: true,
    advanced: true,
  },
} satisfies Parameters;

export type GroupSettings = Settings<typeof groupParameters>;

/** Samples to either side over which a velocity is taken: 1.6 s in all, which evens out the sway of a stride. */
const HALF_WINDOW = 2;
/** Groups are found whenever a recording is used, so a very long one is sampled more coarsely. */
const MOST_SAMPLES = 300_000;

interface Walk extends SampledStretch {
  vx: Float64Array;
  vy: Float64Array;
}

/**
 * Who walks with whom, as lists of ids. Only walking is evidence: strangers stand side by side at any stop, and
 * companions who pause are still companions. docs/methods/groups.md gives the rule.
 */
export function detectGroups(everyone: readonly Track[], settings = resolveSettings(groupParameters)): string[][] {
  const tracks = everyone.filter((track) => KINDS[kindOf(track)].movesLike === 'walker');
  const step = Math.max(MEASURING_STEP, secondsSeen(tracks) / MOST_SAMPLES);
  const walks = resample(tracks, step).map((stretch) => ({
    ...stretch,
    vx: rates(stretch.x, step),
    vy: rates(stretch.y, step),
  }));
  const walked = new Uint32Array(tracks.length);
  for (const walk of walks) for (let i = 0; i < walk.x.length; i++) if (isWalking(walk, i)) walked[walk.track]++;

  const links = [...stepsTogether(walks, tracks.length, settings)]
    .map(([pair, steps]) => {
      const [one, other] = [Math.floor(pair / tracks.length), pair % tracks.length];
      return { one, other, steps, share: (100 * steps) / Math.max(walked[one], walked[other]) };
    })
    .filter(({ steps, share }) => steps * step >= settings.least && share >= settings.share)
    .sort((a, b) => b.share - a.share);
  const groupOf = tracks.map((_, index) => [index]);
  for (const { one, other } of links) {
    const [own, theirs] = [groupOf[one], groupOf[other]];
    if (own === theirs || own.length + theirs.length > settings.largest) continue;
    for (const member of theirs) (groupOf[member] = own).push(member);
  }
  return [...new Set(groupOf)]
    .filter(({ length }) => length > 1)
    .map((members) => members.sort((a, b) => a - b).map((member) => tracks[member].id));
}

function rates(values: Float64Array, step: number): Float64Array {
  return values.map((_, i) => {
    const [from, to] = [Math.max(0, i - HALF_WINDOW), Math.min(values.length - 1, i + HALF_WINDOW)];
    return to > from ? (values[to] - values[from]) / ((to - from) * step) : 0;
  });
}

function isWalking({ vx, vy }: Walk, i: number): boolean {
  return magnitude(vx[i], vy[i]) >= WALKING;
}

/** By pair of tracks, numbered as lower × people + higher. */
function stepsTogether(walks: Walk[], people: number, { reach, drift }: GroupSettings): Map<number, number> {
  const together = new Map<number, number>();
  const [x, y] = [new Float64Array(walks.length), new Float64Array(walks.length)];
  const cells = new CellList(x, y, reach);
  for (const { present, ages } of sweep(walks.map(stayOf))) {
    for (const w of present) [x[w], y[w]] = [walks[w].x[ages[w]], walks[w].y[ages[w]]];
    cells.fill(present);
    for (const w of present) {
      const [own, i] = [walks[w], ages[w]];
      for (let n = cells.search(w, reach) - 1; n >= 0; n--) {
        const [other, j] = [walks[cells.found[n]], ages[cells.found[n]]];
        if (other.track <= own.track || !(isWalking(own, i) || isWalking(other, j))) continue;
        if (magnitude(own.vx[i] - other.vx[j], own.vy[i] - other.vy[j]) > drift) continue;
        const pair = own.track * people + other.track;
        together.set(pair, (together.get(pair) ?? 0) + 1);
      }
    }
  }
  return together;
}
