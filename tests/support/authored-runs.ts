import { buildGraph } from '../../src/core/graph/build-graph.ts';
import type { Graph } from '../../src/core/graph/graph.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { simulate, type SimulationRequest } from '../../src/core/simulation/simulate.ts';
import { type Recording, startOf, timeSpanOf, type Track } from '../../src/core/trajectories/recording.ts';
import { rectangle, roomWithDoor } from './scenario-plans.ts';

export function graphOf(recording: Recording, settings = {}): Graph {
  return buildGraph([recording], resolveSettings(graphParameters, settings), noProgress);
}

export function runOn(graph: Graph, scenario: WrittenScenario, more: Partial<SimulationRequest> = {}) {
  const { recording, report } = simulate({ scenario, graph, model: 'pag', settings: {}, seed: 1, ...more }, noProgress);
  return { ...recording, report, end: timeSpanOf(recording.tracks).end };
}

/** People a second through a door, from the 10th to the 70th of 80. */
export function doorFlow(graph: Graph, width: number, seed: number): number {
  const { tracks } = runOn(graph, roomWithDoor(80, width), { seed });
  const passings = tracks.map(({ t, x }) => t[x.findIndex((value) => value > 8.1)]).sort((a, b) => a - b);
  return 60 / (passings[69] - passings[9]);
}

/**
 * RiMEA's test 9: a hall with two 1 m doors in each long wall, of which one wall's may be closed. It is 30 by 20 m
 * for 1,000 people, who are spread evenly, and shrinks with their number.
 */
export function hall(people: number, isHalfClosed: boolean): WrittenScenario {
  const [width, depth] = [30, 20].map((metres) => metres * Math.sqrt(people / 1000));
  const quarters = [-1, 1].flatMap((right) => [-1, 1].map((up) => ({ x: (right * width) / 4, up })));
  const doors = quarters.map(({ x, up }) => ({ x, y: up * (depth / 2 + 0.9) }));
  return {
    floor: [
      rectangle(-width / 2, -depth / 2, width / 2, depth / 2),
      ...doors.map(({ x, y }) => rectangle(x - 0.5, y - 1, x + 0.5, y + 1)),
    ],
    fills: quarters.map(({ x, up }) => ({ area: box(x, (up * depth) / 4, width / 2, depth / 2), count: people / 4 })),
    exits: doors.map(({ x, y }) => ({ area: box(x, y, 1, 1), closed: isHalfClosed && y > 0 })),
  };
}

/** A recording's people, with as many virtual ones who come and go at the same places over the same time. */
export function mixedWith(
  { tracks }: Recording,
  avoidance: 'resample' | 'follow' | 'both',
  samples = 5,
): WrittenScenario {
  const { start, end } = timeSpanOf(tracks);
  const around = ({ x, y }: Track, row: number) => ({
    shape: 'circle' as const,
    centre: [x.at(row)!, y.at(row)!],
    radius: 0.6,
  });
  return {
    recorded: { recording: 'real', avoidance, samples },
    // Each virtual person retraces the ends of a real one, half the recording later.
    sources: tracks.map((track) => ({
      id: `from-${track.id}`,
      area: around(track, 0),
      from: start + ((startOf(track) - start + (end - start) / 2) % (end - start)),
      count: 1,
    })),
    exits: tracks.map((track) => ({ id: `to-${track.id}`, area: around(track, -1) })),
    routes: tracks.map(({ id }) => ({ from: `from-${id}`, to: `to-${id}` })),
  };
}
