import { normal, type Random, seededRandom } from '../random.ts';
import { clamp } from '../statistics.ts';
import { type KindName, KINDS } from '../trajectories/kinds.ts';
import { type Recording, type Row, type Track, trackFromRows } from '../trajectories/recording.ts';
import { syntheticStreet } from './street.ts';

const STEP = 0.1;
const STEPS_PER_ROW = 2;
/** Metres along x: the avenue, which passes below the walkers' street, and its stop line. */
const AVENUE = { from: -90, until: 110, line: 20 };
/** Seconds. */
const LIGHT = { cycle: 50, green: 32 };

interface Lane {
  kind: KindName;
  y: number;
  /** Seconds between vehicles, on average. */
  interval: number;
  /** The mean m/s on an open road, and m/s² when setting off. */
  pace: number;
  acceleration: number;
  /** Radians by which the course wanders. */
  wander: number;
}

const LANES: Lane[] = [
  { kind: 'bicycle', y: -2, interval: 7, pace: 4.6, acceleration: 0.9, wander: 0.09 },
  { kind: 'tricycle', y: -4.5, interval: 12, pace: 3.8, acceleration: 0.7, wander: 0.04 },
  { kind: 'car', y: -8, interval: 5, pace: 12.5, acceleration: 1.8, wander: 0.01 },
  { kind: 'car', y: -11.5, interval: 6, pace: 17, acceleration: 2, wander: 0.01 },
];

interface Driver {
  x: number;
  y: number;
  speed: number;
  pace: number;
  drift: number;
  rows: Row[];
}

/**
 * The synthetic street beside a made-up avenue, on which bicycles, tricycles and cars cruise, queue at a light and set
 * off again. They follow Treiber's intelligent driver model, which shares nothing with the simulators.
 */
export function syntheticTraffic({ seed, seconds }: { seed: number; seconds: number }): Recording {
  const street = syntheticStreet({ seed, seconds });
  const vehicles = LANES.flatMap((lane, i) => tracksIn(lane, seconds, seededRandom(seed, i + 1)));
  const named = [...Map.groupBy(vehicles, ({ kind }) => kind)].flatMap(([kind, alike]) =>
    alike.map((track, i) => ({ ...track, id: `${kind}-${i + 1}` })),
  );
  return { ...street, tracks: [...street.tracks.map((track) => ({ ...track, kind: 'walker' })), ...named] };
}

function tracksIn(lane: Lane, seconds: number, random: Random): Track[] {
  const { kind, y, interval } = lane;
  const { size } = KINDS[kind];
  const everyone: Driver[] = [];
  let present: Driver[] = [];
  for (let step = 0, due = 0; step * STEP < seconds || present.length > 0; step++) {
    const time = step / (1 / STEP);
    if (step % STEPS_PER_ROW === 0) {
      const last = present.at(-1);
      const pace = lane.pace * clamp(normal(random, 1, 0.13), 0.7, 1.35);
      if (time >= due && time < seconds && (!last || last.x - AVENUE.from > size.length + 2 * pace)) {
        const driver = {
          x: AVENUE.from,
          y,
          speed: Math.min(pace, 2 + (last?.speed ?? pace)),
          pace,
          drift: 0,
          rows: [],
        };
        everyone.push(driver);
        present.push(driver);
        due += -interval * Math.log(1 - random());
      }
      for (const driver of present) driver.rows.push([time, driver.x, driver.y]);
      present = present.filter(({ x }) => x < AVENUE.until);
    }
    present.forEach((driver, i) => advance(driver, present[i - 1], lane, time % LIGHT.cycle >= LIGHT.green, random));
  }
  return everyone.map(({ rows }) => ({ ...trackFromRows('', rows), kind, size }));
}

function advance(driver: Driver, leader: Driver | undefined, lane: Lane, isRed: boolean, random: Random): void {
  const { speed, pace } = driver;
  const { length } = KINDS[lane.kind].size;
  // The gap that is wanted against the gap that there is, for a headway of 1.2 s and braking at 2.5 m/s².
  const pressure = (gap: number, speedAhead: number): number => {
    const wanted =
      1.5 + Math.max(0, 1.2 * speed + (speed * (speed - speedAhead)) / (2 * Math.sqrt(2.5 * lane.acceleration)));
    return (wanted / Math.max(0.1, gap)) ** 2;
  };
  const toLine = AVENUE.line - driver.x - length / 2;
  const held = Math.max(
    leader ? pressure(leader.x - driver.x - length, leader.speed) : 0,
    isRed && toLine > (speed * speed) / 7 ? pressure(toLine, 0) : 0,
  );
  driver.speed = Math.max(0, speed + STEP * lane.acceleration * (1 - (speed / pace) ** 4 - held));
  driver.drift += (-driver.drift * STEP) / 1.5 + normal(random, 0, 0.36 * lane.wander);
  const course = driver.drift + (lane.y - driver.y) / (2 + 1.5 * speed);
  driver.x += STEP * driver.speed * Math.cos(course);
  driver.y += STEP * driver.speed * Math.sin(course);
}
