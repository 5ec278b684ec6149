import { readFileSync } from 'node:fs';
import { withFloorPlan } from '../../src/core/formats/floor-plan.ts';
import type { Graph } from '../../src/core/graph/graph.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import { replayScenario } from '../../src/core/scenario/replay.ts';
import { mean } from '../../src/core/statistics.ts';
import { positionAt, timeSpanOf, type Track } from '../../src/core/trajectories/recording.ts';
import { runOn } from './authored-runs.ts';
import { dataset } from './datasets.ts';
import { readDataset } from './read-dataset.ts';
import { rectangle } from './scenario-plans.ts';

const FILES = { bottleneck: '040_c_56_h-', twoWay: 'bi_corr_400_b_03' };

export const experiments = {
  bottleneck: () => readDataset(`juelich/${FILES.bottleneck}.txt`, {}),
  twoWay: () => readDataset(`juelich/${FILES.twoWay}.txt`, {}),
  oneWay: () => readDataset('juelich/traj_UNI_CORR_500_01.txt', { unit: 'm' }),
  narrowOneWay: () => readDataset('juelich/uo-050-180-180.txt', { unit: 'cm', fps: 16 }),
};

export function replayOnItsFloor(name: keyof typeof FILES, graph: Graph, seed: number) {
  const floor = readFileSync(dataset(`juelich/${FILES[name]}.wkt`), 'utf8');
  return runOn(graph, withFloorPlan(replayScenario(experiments[name]()), floor, {}, []), { seed });
}

/** People a second across y = 0, from the first to the last. */
export function bottleneckFlow(tracks: Track[]): number {
  const passings = tracks.flatMap(({ t, y }) => t.find((_, row) => y[row] < 0) ?? []);
  return (passings.length - 1) / (Math.max(...passings) - Math.min(...passings));
}

/**
 * Rex and Löwen's order parameter for the middle 10 m of a corridor along x: over everyone and every second, the square of the balance
 * between the two directions in their strip. 1 is perfect lanes. `directionOf` lets a test shuffle them.
 */
export function laneOrder(
  tracks: Track[],
  directionOf: (track: Track, index: number) => number = ({ x }) => Math.sign(x.at(-1)! - x[0]),
) {
  const { start, end } = timeSpanOf(tracks);
  const directions = tracks.map(directionOf);
  const orders: number[] = [];
  for (let time = start; time < end; time++) {
    const present = tracks.flatMap((track, i) => {
      const place = positionAt(track, time);
      return place && Math.abs(place.x) < 5 ? [{ ...place, direction: directions[i] }] : [];
    });
    for (const one of present) {
      const strip = present.filter(({ y }) => Math.abs(y - one.y) < 0.3);
      if (strip.length > 2) orders.push(mean(strip.map(({ direction }) => direction)) ** 2);
    }
  }
  return mean(orders);
}

/** As wide as the two-way experiment's corridor, but longer, and entered anywhere across its width. */
export function twoWayCorridor(graph: Graph, seed: number): Track[] {
  const ends = [-1, 1];
  const scenario = {
    floor: [rectangle(-16, -2, 16, 2)],
    sources: ends.map((end) => ({ id: `from${end}`, area: box(14 * end, 0, 1, 3.6), rate: 1.5, count: 100 })),
    exits: ends.map((end) => ({ id: `to${end}`, area: box(-15.5 * end, 0, 1, 4) })),
    routes: ends.map((end) => ({ from: `from${end}`, to: `to${end}` })),
  };
  return runOn(graph, scenario, { seed }).tracks;
}

/** The same people in the same places, with directions that have nothing to do with where they walk. */
export const orderByChance = (tracks: Track[]) => laneOrder(tracks, (_, i) => (i % 2 === 0 ? 1 : -1));
