import type { Area } from '../../geometry/area.ts';
import type { WrittenScenario } from '../schema.ts';
import { box, type Preset, shareOut } from './preset.ts';

/** People a second for each metre of width, in one direction: busy, and well short of a jam. */
const FLOW = 0.12;

interface Flow {
  name: string;
  source: Area;
  exit: Area;
}

/** Each flow is a population with a source and an exit of its own. */
function flowing(agents: number, width: number, groupSizes: number[], flows: Flow[]): WrittenScenario {
  const counts = shareOut(
    agents,
    flows.map(() => 1),
  );
  const ids = flows.map(({ name }) => name.toLowerCase());
  return {
    populations: flows.map(({ name }, i) => ({ id: `${ids[i]}-people`, name })),
    sources: flows.map(({ name, source }, i) => ({
      id: ids[i],
      name: `${name} source`,
      area: source,
      population: `${ids[i]}-people`,
      count: counts[i],
      rate: Number((FLOW * width).toFixed(2)),
      groupSizes,
    })),
    exits: flows.map(({ name, exit }, i) => ({ id: `${ids[i]}-exit`, name: `${name} exit`, area: exit })),
    routes: ids.map((id) => ({ from: id, to: `${id}-exit` })),
  };
}

function widthFor(agents: number): number {
  return Math.max(8, Math.round(0.8 * Math.sqrt(agents)));
}

export const crossing: Preset = {
  label: 'Crossing flows',
  help: 'Two streams cross at a right angle.',
  agents: 100,
  write(agents) {
    const width = widthFor(agents);
    const reach = width / 2 + 9;
    return flowing(
      agents,
      width,
      [1],
      [
        { name: 'Eastbound', source: box(-reach, 0, 2, width), exit: box(reach, 0, 2, width) },
        { name: 'Northbound', source: box(0, -reach, width, 2), exit: box(0, reach, width, 2) },
      ],
    );
  },
};

export const street: Preset = {
  label: 'Street',
  help: 'People walk both ways between two house fronts, some of them in twos and threes.',
  agents: 100,
  write(agents) {
    const width = widthFor(agents);
    const across = (x: number): Area => box(x, width / 2, 2, width);
    return {
      floor: [
        {
          name: 'Street',
          points: [
            [0, 0],
            [40, 0],
            [40, width],
            [0, width],
          ],
        },
      ],
      obstacles: [10, 20, 30].map((x) => ({ name: 'Lamp post', shape: 'circle', centre: [x, 1.2], radius: 0.15 })),
      ...flowing(
        agents,
        width,
        [14, 5, 1],
        [
          { name: 'Eastbound', source: across(3), exit: across(39) },
          { name: 'Westbound', source: across(37), exit: across(1) },
        ],
      ),
    };
  },
};
