import { type Random, uniform } from '../../src/core/random.ts';
import { checkScenario } from '../../src/core/scenario/check.ts';
import type { Scenario } from '../../src/core/scenario/format.ts';
import { scenarioOf } from '../../src/core/scenario/parse.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import { pointAt } from '../../src/core/geometry/rings.ts';
import { roadNetworkOf } from '../../src/core/traffic/road-network.ts';

const KINDS = ['car', 'car', 'bicycle', 'tricycle', 'bus'] as const;

/** Two or three roads of any width that meet at any angle, with mixed traffic from every end, and people who cross. */
export function randomTown(random: Random, vehicles: number): Scenario {
  const whole = (low: number, high: number): number => Math.floor(uniform(random, low, high + 1));
  const keep = random() < 0.5 ? 'right' : 'left';
  const lanes = () => ({ lanes: whole(1, 2), lanesBack: whole(0, 2), keep }) as const;
  const side = (x: number) => {
    const angle = uniform(random, 0.9, Math.PI - 0.9);
    const ends = [pointAt({ x, y: 0 }, 90, angle), pointAt({ x, y: 0 }, random() < 0.4 ? 0 : -90, angle)];
    return { points: random() < 0.5 ? ends : ends.toReversed(), ...lanes() };
  };
  const kinds = KINDS.slice(0, whole(2, KINDS.length));
  const main = {
    points: [
      [-200, uniform(random, -60, 60)],
      [-120, 0],
      [160, 0],
    ],
    curveRadius: 80,
    ...lanes(),
  };
  const town = scenarioOf({
    populations: [{ id: 'people' }, ...kinds.map((kind, i) => ({ id: `${kind}-${i}`, kind }))],
    roads: [main, side(0), ...(random() < 0.5 ? [side(-70)] : [])],
    crosswalks: [{ position: [uniform(random, 8, 50), 0] }],
    lights: random() < 0.5 ? [{ position: [0, 0], green: whole(8, 25), amber: whole(2, 4) }] : [],
  });
  const { links, crossings } = roadNetworkOf(town);
  const inflows = links
    .filter(({ start }) => !start)
    .flatMap(({ course }) =>
      town.populations.slice(1).map(({ id }) => {
        const { x, y } = course.at(1);
        return { population: id, position: { x, y }, rate: 0.05, count: vehicles };
      }),
    );
  const { x } = crossings[0].centre;
  const peopled = scenarioOf({
    ...town,
    inflows,
    sources: [{ area: box(x + 6, 11, 2, 2), rate: 0.1, count: 8 }],
    exits: [{ area: box(x + 6, -11, 2, 2) }],
  });
  // Side roads may run into each other, or over the walkers' start.
  return checkScenario(peopled).length > 0 ? randomTown(random, vehicles) : peopled;
}
