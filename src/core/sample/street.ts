import type { Obstacle } from '../geometry/obstacle.ts';
import { distance, magnitude, type Point } from '../geometry/point.ts';
import { normal, type Random, seededRandom, uniform } from '../random.ts';
import { clamp } from '../statistics.ts';
import { type Recording, type Row, trackFromRows } from '../trajectories/recording.ts';

/** Metres. The street runs along x, between two house fronts. */
export const STREET = { length: 20, width: 8 };
export const LAMP_POSTS: Point[] = [
  { x: 6, y: 1.2 },
  { x: 14, y: 1.2 },
];

const STEP = 0.1;
const STEPS_PER_ROW = 2;
/** Seconds between one party and the next, on average. */
const ARRIVAL_INTERVAL = 2.4;
const COMPANION_GAP = 0.68;

interface Walker extends Point {
  id: string;
  vx: number;
  vy: number;
  direction: 1 | -1;
  /** The y at which they mean to leave. */
  lane: number;
  pace: number;
  /** Slow, random changes of pace (m/s) and course (radians). */
  paceDrift: number;
  courseDrift: number;
  leader?: Walker;
  /** Where along the street they stop, and for how many more seconds. */
  pause?: { x: number; seconds: number };
  rows: Row[];
}

/** A made-up street with walkers, pairs and people who stop. Its rules are its own, and share nothing with the models. */
export function syntheticStreet({ seed, seconds }: { seed: number; seconds: number }): Recording {
  const random = seededRandom(seed);
  const everyone: Walker[] = [];
  let present: Walker[] = [];
  for (let step = 0, nextArrival = 0; step * STEP < seconds || present.length > 0; step++) {
    if (step % STEPS_PER_ROW === 0) {
      if (step * STEP >= nextArrival && step * STEP < seconds) {
        const party = newParty(random, everyone.length + 1);
        if (party.every((walker) => present.every((other) => distance(walker, other) > 1.2))) {
          everyone.push(...party);
          present.push(...party);
          nextArrival += -ARRIVAL_INTERVAL * Math.log(1 - random());
        }
      }
      for (const walker of present) walker.rows.push([step / (1 / STEP), walker.x, walker.y]);
      present = present.filter(({ x, direction }) => (direction > 0 ? x < STREET.length : x > 0));
    }
    for (const walker of present) steer(walker, present, random);
    for (const walker of present) {
      walker.x += walker.vx * STEP;
      walker.y += walker.vy * STEP;
    }
  }
  return {
    tracks: everyone.map(({ id, rows }) => trackFromRows(id, rows)),
    obstacles: streetObstacles(),
    groups: everyone.flatMap(({ id, leader }) => (leader ? [[leader.id, id]] : [])),
  };
}

function streetObstacles(): Obstacle[] {
  const front = (y: number): Obstacle => ({ shape: 'wall', points: [0, STREET.length].map((x) => ({ x, y })) });
  return [
    front(0),
    front(STREET.width),
    ...LAMP_POSTS.map((centre): Obstacle => ({ shape: 'circle', centre, radius: 0.12 })),
  ];
}

function newParty(random: Random, firstId: number): Walker[] {
  const direction = random() < 0.5 ? 1 : -1;
  const isPair = random() < 0.35;
  const pace = clamp(normal(random, isPair ? 1.15 : 1.35, 0.16), 0.8, 1.8);
  const y = uniform(random, 1, STREET.width - 1.7);
  const lane = clamp(normal(random, y, 1.2), 1, STREET.width - 1.7);
  const pause =
    random() < 0.15 ? { x: uniform(random, 5, STREET.length - 5), seconds: uniform(random, 3, 10) } : undefined;
  const common = {
    x: direction > 0 ? 0 : STREET.length,
    vx: direction * pace,
    vy: 0,
    direction,
    lane,
    pace,
    paceDrift: 0,
    courseDrift: 0,
  } as const;
  const leader: Walker = { ...common, id: String(firstId), y, pause, rows: [] };
  return isPair ? [leader, { ...common, id: String(firstId + 1), y: y + COMPANION_GAP, leader, rows: [] }] : [leader];
}

function steer(walker: Walker, present: Walker[], random: Random): void {
  walker.paceDrift += (-walker.paceDrift * STEP) / 3 + normal(random, 0, 0.018);
  walker.courseDrift += (-walker.courseDrift * STEP) / 3 + normal(random, 0, 0.02);
  const wish = walker.leader && present.includes(walker.leader) ? besideLeader(walker, walker.leader) : ownWay(walker);
  // Half a second to take up the wished velocity.
  const push = { x: (wish.x - walker.vx) / 0.5, y: (wish.y - walker.vy) / 0.5 };
  for (const other of present) {
    if (other !== walker) giveWay(walker, other, other.leader === walker || walker.leader === other ? 0.5 : 0.85, push);
  }
  for (const post of LAMP_POSTS) giveWay(walker, { ...post, vx: 0, vy: 0 }, 0.7, push);
  push.y += 4 * (Math.max(0, 0.7 - walker.y) - Math.max(0, walker.y - STREET.width + 0.7));
  walker.vx += push.x * STEP;
  walker.vy += push.y * STEP;
}

function ownWay(walker: Walker): Point {
  const { pause, direction } = walker;
  if (pause && pause.seconds > 0 && (walker.x - pause.x) * direction > 0) {
    pause.seconds -= STEP;
    return { x: 0, y: 0 };
  }
  const remaining = direction > 0 ? STREET.length - walker.x : walker.x;
  const course = Math.atan2(walker.lane - walker.y, direction * (remaining + 4)) + walker.courseDrift;
  const speed = walker.pace + walker.paceDrift;
  return { x: speed * Math.cos(course), y: speed * Math.sin(course) };
}

function besideLeader(walker: Walker, leader: Walker): Point {
  const pull = (metres: number): number => clamp(0.8 * metres, -0.4, 0.4);
  return {
    x: leader.vx + pull(leader.x - walker.x + walker.paceDrift),
    y: leader.vy + pull(leader.y + COMPANION_GAP - walker.y),
  };
}

/** Pushes away from where the other will be at their closest within 3 s, if that is nearer than `room` metres. */
function giveWay(walker: Walker, other: Point & { vx: number; vy: number }, room: number, push: Point): void {
  const [dx, dy, vx, vy] = [walker.x - other.x, walker.y - other.y, walker.vx - other.vx, walker.vy - other.vy];
  const wait = clamp(-(dx * vx + dy * vy) / (vx * vx + vy * vy + 1e-6), 0, 3);
  const miss = { x: dx + vx * wait, y: dy + vy * wait };
  const closest = magnitude(miss.x, miss.y) + 1e-6;
  const strength = (3 * Math.max(0, room - closest)) / (wait + 0.6) / closest;
  push.x += strength * miss.x;
  push.y += strength * miss.y;
}
