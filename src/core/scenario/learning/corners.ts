import type { Point } from '../../geometry/point.ts';

/** Samples. It keeps the search linear in a long track; a corner that it forces lies on a straight line. */
const LONGEST_LEG = 500;

/** Evenly spaced in time, but for the two ends. */
export interface Sample extends Point {
  time: number;
}

/**
 * The indices of the samples, first and last included, that cut a track into straight legs of even speed at the least
 * cost: `cornerCost` for each leg, plus the squared distances from the samples to where the leg is at their times.
 * This is the shortest path of Pellegrini et al.'s equation 4.
 */
export function cornersAlong(samples: readonly Sample[], cornerCost: number): number[] {
  const costs = new Float64Array(samples.length).fill(Infinity);
  const previous = new Int32Array(samples.length);
  costs[0] = 0;
  for (let first = 0; first < samples.length - 1; first++) {
    const start = samples[first];
    // With p and t counted from the start, Σ|p − vt|² = Σ|p|² − 2v·Σtp + |v|²Σt², so running sums price each leg.
    let [sumPP, sumTX, sumTY, sumTT] = [0, 0, 0, 0];
    for (let last = first + 1; last < samples.length && last - first <= LONGEST_LEG; last++) {
      const x = samples[last].x - start.x;
      const y = samples[last].y - start.y;
      const t = samples[last].time - start.time;
      sumPP += x * x + y * y;
      sumTX += t * x;
      sumTY += t * y;
      sumTT += t * t;
      const error = sumPP - (2 * (x * sumTX + y * sumTY)) / t + ((x * x + y * y) * sumTT) / (t * t);
      const cost = costs[first] + cornerCost + error;
      if (cost >= costs[last]) continue;
      costs[last] = cost;
      previous[last] = first;
    }
  }
  const corners = [samples.length - 1];
  for (let at = corners[0]; at > 0; at = previous[at]) corners.push(previous[at]);
  return corners.reverse();
}
