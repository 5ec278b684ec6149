import { weightSettings } from '../../simulation/heter-sim/parameters.ts';
import type { WrittenScenario } from '../schema.ts';
import { box, type Preset, shareOut, slab } from './preset.ts';

// The crowds of Ren et al., each with its row of their table 2.

type WrittenPopulation = NonNullable<WrittenScenario['populations']>[number];

export function paperWalkers(id: string, name: string, row: number[]): WrittenPopulation {
  return { id, name, model: 'heter-sim', settings: weightSettings('walker', row) };
}

export const shoppingStreet: Preset = {
  label: 'Crowd 1: shopping street',
  help: 'People walk both ways along a street, and some change direction for a shop or a side street.',
  agents: 148,
  write(agents) {
    const width = Math.max(10, Math.round(0.8 * Math.sqrt(agents)));
    const ends = { west: box(1, width / 2, 2, width), east: box(29, width / 2, 2, width) };
    const counts = shareOut(agents, [1, 1]);
    return {
      floor: [slab('Street', 0, 0, 30, width), slab('Side street', 18, -6, 23, 1)],
      populations: [paperWalkers('people', 'People', [1, 1, 1, 1, 0, 1, 0, 0.5])],
      sources: (['west', 'east'] as const).map((id, i) => ({
        id,
        name: `From the ${id}`,
        area: box(i ? 27 : 3, width / 2, 2, width),
        count: counts[i],
        rate: Number((0.05 * width).toFixed(2)),
        groupSizes: [3, 1],
      })),
      waitingAreas: [
        { id: 'window', name: 'Shop window', area: box(11, width - 1, 7, 1.6), duration: { min: 3, max: 10 } },
      ],
      exits: [
        ...Object.entries(ends).map(([end, area]) => ({ id: `${end}-end`, name: `The ${end} end`, area })),
        { id: 'side', name: 'Side street', area: box(20.5, -5, 5, 2) },
      ],
      routes: [
        ['west', 'east-end'],
        ['east', 'west-end'],
      ].flatMap(([from, to]) => [
        { from, to, weight: 5 },
        { from, to: 'side' },
        { from, to: 'window' },
        { from: 'window', to, origin: from },
      ]),
    };
  },
};

/** Two crowds, each scattered at one end of a road and bound for the other. */
function meeting(agents: number, row: number[]): WrittenScenario {
  const side = Math.max(10, Math.ceil(Math.sqrt(agents)));
  const reach = 1.5 * side + 6;
  const counts = shareOut(agents, [1, 1]);
  const crowds = [
    { id: 'eastbound', name: 'Eastbound', sign: 1 },
    { id: 'westbound', name: 'Westbound', sign: -1 },
  ];
  return {
    floor: [slab('Road', -reach, -side / 2 - 1, reach, side / 2 + 1)],
    populations: crowds.map(({ id, name }) => paperWalkers(`${id}-people`, name, row)),
    fills: crowds.map(({ id, name, sign }, i) => ({
      id,
      name: `${name} crowd`,
      population: `${id}-people`,
      area: box(-sign * (side + 2), 0, side, side),
      count: counts[i],
    })),
    exits: crowds.map(({ id, name, sign }) => ({
      id: `${id}-exit`,
      name: `${name} exit`,
      area: box(sign * (reach - 1), 0, 2, side + 2),
    })),
    routes: crowds.map(({ id }) => ({ from: id, to: `${id}-exit` })),
  };
}

export const twoCrowds: Preset = {
  label: 'Crowd 2: two crowds',
  help: 'Two crowds pass through each other.',
  agents: 100,
  write: (agents) => meeting(agents, [1, 1, 1, 1, 0, 1, 0, 1.5]),
};

export const crowdsAndPillar: Preset = {
  label: 'Crowd 3: pillar',
  help: 'Two crowds pass through each other, and round a pillar.',
  agents: 79,
  write: (agents) => ({
    ...meeting(agents, [0.83, 1, 0.67, 0.67, 0, 0.83, 0, 1]),
    obstacles: [{ name: 'Pillar', shape: 'circle', centre: [0, 0], radius: 1.5 }],
  }),
};
