import type { Point } from '../geometry/point.ts';
import { normal, type Random, uniform, weightedIndex } from '../random.ts';
import { clamp } from '../statistics.ts';
import {
  type Errand,
  forSeconds,
  goTo,
  keepOnUntil,
  linger,
  meander,
  paceUpAndDown,
  stand,
  withinStreet,
} from './errands.ts';
import { befriend, companionOf, entering, STREET, type Walker } from './walker.ts';

/** Makes people who enter the street at the same moment. */
export type NewParty = (random: Random) => Walker[];

const eitherWay = (random: Random): 1 | -1 => (random() < 0.5 ? 1 : -1);

/** `pace` is a mean and a deviation in m/s. `breadth` is the metres left free beside them for companions. */
function someone(
  random: Random,
  doing: string,
  pace: [number, number],
  breadth = 0,
  direction = eitherWay(random),
): Walker {
  const furthest = STREET.width - 1 - breadth;
  const y = uniform(random, 1, furthest);
  const lane = clamp(normal(random, y, 1.2), 1, furthest);
  return { ...entering(direction, y, lane, clamp(normal(random, ...pace), 0.5, 2.3)), doing };
}

/** The paces of the behaviours overlap, as they do when a person judges them by eye. */
const USUAL_PACE: [number, number] = [1.28, 0.16];

function wanderer(random: Random): Walker[] {
  const walker = someone(random, 'Wander', [0.88, 0.18]);
  walker.wishes = meander(walker, random);
  return [walker];
}

function group(random: Random): Walker[] {
  const others = random() < 0.25 ? 2 : 1;
  const gap = uniform(random, 0.6, 1.05);
  const leader = someone(random, 'Group', [1.15, 0.18], others * gap);
  const companions = Array.from({ length: others }, (_, n) => ({
    ...companionOf(leader, (n + 1) * gap),
    doing: 'Group',
  }));
  return befriend([leader, ...companions]);
}

function waiter(random: Random): Walker[] {
  const walker = someone(random, 'Walk', USUAL_PACE);
  const place = withinStreet({ x: uniform(random, 5, STREET.length - 5), y: normal(random, walker.y, 2) });
  function* wait(): Errand {
    yield* goTo(walker, place, 0.8);
    walker.doing = 'Wait';
    if (random() < 0.35) yield* paceUpAndDown(walker, place, Math.round(uniform(random, 2, 5)), random);
    else yield* linger(walker, place, forSeconds(uniform(random, 7, 22)));
    walker.doing = 'Walk';
  }
  walker.wishes = wait();
  return [walker];
}

/** Two or three come from both ends, stand in a ring, and part. The label covers the last steps in and the first out. */
function meeting(random: Random): Walker[] {
  const [east, west] = [someone(random, 'Walk', USUAL_PACE, 0.8, 1), someone(random, 'Walk', USUAL_PACE, 0, -1)];
  const party = [east, west];
  if (random() < 0.3) {
    party.push({ ...companionOf(east, 0.75), doing: 'Group' });
    east.doing = 'Group';
  }
  const centre = {
    x: (STREET.length * east.pace) / (east.pace + west.pace) + uniform(random, -1.5, 1.5),
    y: clamp((east.y + west.y) / 2 + normal(random, 0, 1), 1.6, STREET.width - 1.6),
  };
  const radius = uniform(random, 0.38, 0.7);
  const angles = party.length === 2 ? [Math.PI, 0] : [(4 * Math.PI) / 3, 0, (2 * Math.PI) / 3];
  const talks = forSeconds(uniform(random, 7, 20));
  let [arrived, over] = [0, false];
  function* meet(walker: Walker, place: Point): Errand {
    const before = walker.doing;
    if (walker.beside) yield* keepOnUntil(walker, place.x - 2.5);
    else yield* goTo(walker, place, 2.5);
    walker.doing = 'Meet and Talk';
    yield* goTo(walker, place, 0.4);
    arrived++;
    // One of them keeps the time, so that all leave together.
    yield* linger(walker, place, () => {
      if (walker === east && arrived === party.length) over = !talks();
      return !over;
    });
    yield* keepOnUntil(walker, place.x + 2 * walker.direction);
    walker.doing = before;
  }
  party.forEach((walker, n) => {
    walker.wishes = meet(walker, {
      x: centre.x + radius * Math.cos(angles[n]),
      y: centre.y + radius * Math.sin(angles[n]),
    });
  });
  return befriend(party);
}

const EVERYDAY: { share: number; party: NewParty }[] = [
  { share: 0.26, party: (random) => [someone(random, 'Walk', USUAL_PACE)] },
  { share: 0.21, party: (random) => [someone(random, 'Walk Fast', [1.72, 0.18])] },
  { share: 0.12, party: wanderer },
  { share: 0.12, party: waiter },
  { share: 0.1, party: meeting },
  { share: 0.19, party: group },
];

/** Shows one of the thesis's six behaviours. */
export const everydayParty: NewParty = (random) => {
  const shares = EVERYDAY.map(({ share }) => share);
  return EVERYDAY[weightedIndex(random, shares)].party(random);
};

/** One or two who go straight down the street. A few stop on the way. */
export const passingParty: NewParty = (random) => {
  const direction = eitherWay(random);
  const isPair = random() < 0.35;
  const pace = clamp(normal(random, isPair ? 1.15 : 1.35, 0.16), 0.8, 1.8);
  const y = uniform(random, 1, STREET.width - 1.7);
  const leader = entering(direction, y, clamp(normal(random, y, 1.2), 1, STREET.width - 1.7), pace);
  function* pause(x: number, seconds: number): Errand {
    for (const wish of stand(seconds)) {
      yield* keepOnUntil(leader, x);
      yield wish;
    }
  }
  if (random() < 0.15) leader.wishes = pause(uniform(random, 5, STREET.length - 5), uniform(random, 3, 10));
  return befriend(isPair ? [leader, companionOf(leader, 0.68)] : [leader]);
};
