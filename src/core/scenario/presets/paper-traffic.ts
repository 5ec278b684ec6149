import { weightSettings } from '../../simulation/heter-sim/parameters.ts';
import { type KindName, KINDS } from '../../trajectories/kinds.ts';
import type { WrittenScenario } from '../schema.ts';
import { paperWalkers } from './paper-crowds.ts';
import { box, type Preset, shareOut, tidy } from './preset.ts';

// The traffic of Ren et al., each population with its row of their table 2.

type Written<List extends keyof WrittenScenario> = Extract<WrittenScenario[List], unknown[]>[number];

/** The paper's type 1 and type 2 at its crossroads. */
const OVERTAKING = [10, 1, 1, 1, 0, 5, 10, 5];
const IN_LINE = [0.5, 0.5, 1, 1, 2, 3, 1, 10];
/** m/s: 40 km/h. */
const TOWN_LIMIT = 11.11;
/** The bends of the highway are at most this many. More cars than fit on them come later. */
const MOST_BENDS = 200;

function vehicles(kind: KindName, row: number[]): Written<'populations'> {
  const { label, movesLike } = KINDS[kind];
  return { id: `${kind}s`, name: `${label}s`, kind, model: 'heter-sim', settings: weightSettings(movesLike, row) };
}

export const twistingHighway: Preset = {
  label: 'Traffic 1: twisting highway',
  help: 'Cars follow and overtake each other on four winding lanes.',
  agents: 80,
  write(agents) {
    const bends = Math.min(MOST_BENDS, Math.max(4, Math.ceil(agents / 18)));
    const points = Array.from({ length: bends + 2 }, (_, i) => tidy(80 * i, i % 2 ? 70 : 0));
    const present = Math.min(agents, 18 * bends + 8);
    return {
      populations: [vehicles('car', [0.5, 0.5, 1, 1, 2, 3, 10, 10])],
      roads: [{ name: 'Highway', points, lanes: 4, lanesBack: 0, curveRadius: 60 }],
      inflows: [{ id: 'car', name: 'Cars', position: points[0], present, rate: 1.5, count: agents - present }],
    };
  },
};

function crosswalkStreet(agents: number, walkers: Written<'populations'>): WrittenScenario {
  const [people, cars] = shareOut(agents, [30, 35]);
  const [onFoot, driving] = [shareOut(people, [1, 1]), shareOut(cars, [1, 1])];
  const sides = [
    { id: 'north', sign: 1, other: 'south' },
    { id: 'south', sign: -1, other: 'north' },
  ];
  return {
    populations: [walkers, vehicles('car', [5, 1, 1, 1, 2, 5, 1, 10])],
    roads: [
      { name: 'Main street', points: [tidy(-60, 0), tidy(60, 0)], lanes: 2, lanesBack: 2, speedLimit: TOWN_LIMIT },
    ],
    crosswalks: [{ position: [0, 0] }],
    inflows: sides.map(({ sign }, i) => ({
      id: sign > 0 ? 'westbound' : 'eastbound',
      name: sign > 0 ? 'Westbound cars' : 'Eastbound cars',
      population: 'cars',
      position: [58 * sign, 3.5 * sign],
      rate: 0.2,
      count: driving[i],
    })),
    sources: sides.map(({ id, sign }, i) => ({
      id,
      name: `On the ${id} side`,
      area: box(-19 * sign, 9.5 * sign, 3, 4),
      rate: 0.17,
      count: onFoot[i],
      groupSizes: [3, 1],
    })),
    exits: sides.map(({ id, sign }) => ({
      id: `${id}-exit`,
      name: `The ${id} exit`,
      area: box(23 * sign, 9.5 * sign, 2, 5),
    })),
    routes: sides.flatMap(({ id, other }) => [
      { from: id, to: `${id}-exit` },
      { from: id, to: `${other}-exit` },
    ]),
  };
}

export const zebraCrossing: Preset = {
  label: 'Traffic 2: crosswalk',
  help: 'Half of the walkers cross the road, and cars stop for them.',
  agents: 65,
  write: (agents) => crosswalkStreet(agents, paperWalkers('people', 'People', [1, 1, 1, 1, 0, 1.5, 1, 10])),
};

export const mixedModels: Preset = {
  label: 'Mixed models',
  help: 'Walkers who move by the graph cross in front of Heter-Sim’s cars.',
  agents: 65,
  write: (agents) => crosswalkStreet(agents, { id: 'people', name: 'People', model: 'pag' }),
};

export const crossroads: Preset = {
  label: 'Traffic 3: crossroads',
  help: 'Walkers, bicycles, tricycles and cars take turns at a traffic light.',
  agents: 32,
  write(agents) {
    const [people, ...riders] = shareOut(agents, [1, 1, 1, 1]).map((count) => shareOut(count, [1, 1, 1, 1]));
    const arms = ['east', 'north', 'west', 'south'].map((name, i) => {
      const [cos, sin] = [Math.cos((i * Math.PI) / 2), Math.sin((i * Math.PI) / 2)];
      return { name, at: (out: number, left: number) => tidy(out * cos - left * sin, out * sin + left * cos) };
    });
    const corners = ['north-east', 'north-west', 'south-west', 'south-east'];
    const square = (centre: { x: number; y: number }): ReturnType<typeof box> => box(centre.x, centre.y, 4, 4);
    return {
      populations: [
        paperWalkers('people', 'People', [1, 1, 1, 1, 0, 1.5, 1, 10]),
        vehicles('bicycle', OVERTAKING),
        vehicles('tricycle', IN_LINE),
        vehicles('car', IN_LINE),
      ],
      roads: ['High street', 'Cross street'].map((name, i) => ({
        name,
        points: [arms[i].at(-45, 0), arms[i].at(45, 0)],
        speedLimit: TOWN_LIMIT,
      })),
      crosswalks: arms.map(({ name, at }) => ({ name: `The ${name} crosswalk`, position: at(11.5, 0), width: 3 })),
      lights: [{ position: [0, 0], green: 16, walk: 10 }],
      inflows: (['bicycle', 'tricycle', 'car'] as const).flatMap((kind, k) =>
        arms.map(({ name, at }, i) => ({
          id: `${name}-${kind}`,
          name: `${KINDS[kind].label}s from the ${name}`,
          population: `${kind}s`,
          position: at(43, 0.6 + 1.15 * k),
          rate: 0.06,
          count: riders[k][i],
        })),
      ),
      sources: arms.map(({ at }, i) => ({
        id: corners[i],
        name: `From the ${corners[i]}`,
        area: square(at(21, 7.5)),
        rate: 0.1,
        count: people[i],
      })),
      exits: arms.map(({ at }, i) => ({
        id: `${corners[i]}-exit`,
        name: `To the ${corners[i]}`,
        area: square(at(7.5, 21)),
      })),
      routes: corners.map((from, i) => ({ from, to: `${corners[(i + 1 + (i % 2)) % 4]}-exit` })),
    };
  },
};
