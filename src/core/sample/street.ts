import type { Tag } from '../behaviour/tag.ts';
import type { Obstacle } from '../geometry/obstacle.ts';
import { distance } from '../geometry/point.ts';
import { seededRandom } from '../random.ts';
import { type Recording, trackFromRows } from '../trajectories/recording.ts';
import { everydayParty, type NewParty, passingParty } from './parties.ts';
import { LAMP_POSTS, steer, STEP, STREET, type Walker } from './walker.ts';

const STEPS_PER_ROW = 2;
/** Seconds between one party and the next, on average. */
const ARRIVAL_INTERVAL = 2.4;

interface Filming {
  seed: number;
  /** For how long people arrive. */
  seconds: number;
}

/** A made-up street of passers-by, alone and in pairs. Its rules are its own, and share nothing with the models. */
export function syntheticStreet(filming: Filming): Recording {
  return walkStreet(filming, passingParty).recording;
}

/** The same street with all six of the thesis's behaviours, and the generator's own labels as tags. */
export function taggedStreet(filming: Filming): { recording: Recording; tags: Tag[] } {
  return walkStreet(filming, everydayParty);
}

function walkStreet({ seed, seconds }: Filming, newParty: NewParty): { recording: Recording; tags: Tag[] } {
  const random = seededRandom(seed);
  const walkers: Walker[] = [];
  let present: Walker[] = [];
  for (let step = 0, nextArrival = 0; step * STEP < seconds || present.length > 0; step++) {
    if (step % STEPS_PER_ROW === 0) {
      if (step * STEP >= nextArrival && step * STEP < seconds) {
        const party = newParty(random);
        if (party.every((walker) => present.every((other) => distance(walker, other) > 1.2))) {
          for (const walker of party) walker.id = String(walkers.push(walker));
          present.push(...party);
          nextArrival += -ARRIVAL_INTERVAL * Math.log(1 - random());
        }
      }
      for (const walker of present) note(walker, step / (1 / STEP));
      present = present.filter(({ x, direction }) => (direction > 0 ? x < STREET.length : x > 0));
    }
    for (const walker of present) steer(walker, present, random);
    for (const walker of present) {
      walker.x += walker.vx * STEP;
      walker.y += walker.vy * STEP;
    }
  }
  const parties = walkers.map((leader) => [
    leader,
    ...leader.friends.filter(({ beside }) => beside?.leader === leader),
  ]);
  return {
    recording: {
      tracks: walkers.map((walker) => trackFromRows(walker.id, walker.rows)),
      obstacles: streetObstacles(),
      groups: parties.filter((party) => party.length > 1).map((party) => party.map(({ id }) => id)),
    },
    tags: walkers.flatMap(({ tags }) => tags.filter(({ start, end }) => end > start)),
  };
}

function note(walker: Walker, time: number): void {
  const { id, tags } = walker;
  walker.rows.push([time, walker.x, walker.y]);
  const last = tags.at(-1);
  if (last) last.end = time;
  if (walker.doing && walker.doing !== last?.behaviour)
    tags.push({ person: id, start: time, end: time, behaviour: walker.doing });
}

function streetObstacles(): Obstacle[] {
  const front = (y: number): Obstacle => ({ shape: 'wall', points: [0, STREET.length].map((x) => ({ x, y })) });
  return [
    front(0),
    front(STREET.width),
    ...LAMP_POSTS.map((centre): Obstacle => ({ shape: 'circle', centre, radius: 0.12 })),
  ];
}
