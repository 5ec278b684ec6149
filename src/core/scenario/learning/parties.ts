import { magnitude } from '../../geometry/point.ts';
import type { Recording, Track } from '../../trajectories/recording.ts';
import { resample, type SampledStretch } from '../../trajectories/resample.ts';
import { MEASURING_STEP } from '../../trajectories/summary.ts';

/** Two people are together while within these metres, with velocities within these m/s of each other… */
const GAP = 1.4;
const VELOCITY_DIFFERENCE = 0.5;
/** …and are companions if that holds for this share of the longer of their times in view, and for these seconds. */
const SHARE = 0.6;
const LEAST_TIME = 2;
/** More people than this who are found together are a stream, not a party. */
const LARGEST_FOUND = 6;
/** The most that a scenario's `groupSizes` can say. */
const LARGEST = 20;

/** The size of each person's party, by id. Those who walk alone are left out. */
export function partySizes({ tracks, groups }: Recording): Map<string, number> {
  const parties = groups.length > 0 ? groups : findParties(tracks);
  return new Map(parties.flatMap((ids) => ids.map((id) => [id, Math.min(LARGEST, ids.length)] as const)));
}

function findParties(tracks: readonly Track[]): string[][] {
  const stretches = resample(tracks, MEASURING_STEP).sort((a, b) => a.firstStep - b.firstStep);
  const parties = tracks.map((_, index) => [index]);
  stretches.forEach((one, i) => {
    const latest = one.firstStep + (1 - SHARE) * one.x.length;
    for (let j = i + 1; j < stretches.length && stretches[j].firstStep <= latest; j++) {
      const [own, other] = [parties[one.track], parties[stretches[j].track]];
      if (own === other || !keepCompany(one, stretches[j])) continue;
      for (const member of other) (parties[member] = own).push(member);
    }
  });
  return [...new Set(parties)]
    .filter(({ length }) => length > 1 && length <= LARGEST_FOUND)
    .map((members) => members.map((member) => tracks[member].id));
}

function keepCompany(earlier: SampledStretch, later: SampledStretch): boolean {
  const lead = later.firstStep - earlier.firstStep;
  const needed = Math.max(LEAST_TIME / MEASURING_STEP, SHARE * (Math.max(earlier.x.length, later.x.length) - 1));
  const shared = Math.min(later.x.length, earlier.x.length - lead);
  let together = 0;
  for (let i = 1; i < shared && together + shared - i >= needed; i++) {
    const gapX = later.x[i] - earlier.x[i + lead];
    const gapY = later.y[i] - earlier.y[i + lead];
    const driftX = gapX - later.x[i - 1] + earlier.x[i + lead - 1];
    const driftY = gapY - later.y[i - 1] + earlier.y[i + lead - 1];
    if (magnitude(gapX, gapY) <= GAP && magnitude(driftX, driftY) <= VELOCITY_DIFFERENCE * MEASURING_STEP) together++;
  }
  return together >= needed;
}
