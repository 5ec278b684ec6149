import { parametersOf } from '../../src/core/analysis/detectors.ts';
import { DEFAULT_SET, parseFeatures } from '../../src/core/analysis/features.ts';
import { findOutliers } from '../../src/core/analysis/outliers.ts';
import { distance, magnitude, type Point } from '../../src/core/geometry/point.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { normal, type Random, seededRandom, uniform } from '../../src/core/random.ts';
import { mean } from '../../src/core/statistics.ts';
import {
  endOf,
  positionAt,
  type Recording,
  recordingOf,
  type Row,
  startOf,
  type Track,
  trackFromRows,
} from '../../src/core/trajectories/recording.ts';

interface Choices {
  reference?: Recording;
  method?: string;
  measures?: string;
  settings?: Record<string, unknown>;
}

/** As `footfall outliers` would. */
export function score(
  recording: Recording,
  { reference, method = 'knn', measures = DEFAULT_SET, settings }: Choices = {},
) {
  const query = { recording, reference, method, features: parseFeatures(measures) };
  return findOutliers({ ...query, settings: resolveSettings(parametersOf(method), settings) }, noProgress);
}

/** A track by formula, with `place` taking the seconds since its start. */
export function traced(
  id: string,
  seconds: number,
  place: (time: number) => [number, number],
  { start = 0, rate = 10 } = {},
) {
  const rows = Array.from({ length: Math.round(seconds * rate) + 1 }, (_, n): Row => [
    start + n / rate,
    ...place(n / rate),
  ]);
  return trackFromRows(id, rows);
}

/** People who stroll along a street both ways in gentle curves, a few of them in sight at a time. */
export function strollers(people: number, seed: number, rate = 10) {
  const random = seededRandom(seed);
  const tracks = Array.from({ length: people }, (_, n) => {
    const [speed, sway, period, phase] = [
      normal(random, 1.3, 0.15),
      uniform(random, 0, 0.3),
      uniform(random, 6, 12),
      7 * random(),
    ];
    const [lane, way] = [(n % 8) * 1.2, n % 2 ? 1 : -1];
    const place = (time: number): [number, number] => [
      way * (speed * time - 8 + 0.1 * Math.sin(time + phase)),
      lane + sway * Math.sin((2 * Math.PI * time) / period + phase),
    ];
    return traced(String(n + 1), 12, place, { start: 2 * n, rate });
  });
  return recordingOf(tracks);
}

/** Figure 5.7: short straight paths and long curly ones, and a path that is short and curly. */
export function shortCurlyPath() {
  const random = seededRandom(1);
  const path = (id: string, length: number, curvature: number, start: number) => {
    let [x, y] = [0, 0];
    const place = (time: number): [number, number] => {
      const heading = (curvature / 2) * Math.sin((Math.PI * length * time) / 8);
      return [(x += (length / 80) * Math.cos(heading)), (y += (length / 80) * Math.sin(heading))];
    };
    return traced(id, 8, place, { start });
  };
  const known = Array.from({ length: 80 }, (_, n) =>
    n % 2
      ? path(`long ${n}`, uniform(random, 10, 14), uniform(random, 0.8, 1.4), 10 * n)
      : path(`short ${n}`, uniform(random, 3.5, 5.5), uniform(random, 0, 0.2), 10 * n),
  );
  const judged = [path('short and curly', 4.5, 0.85, 0), path('short', 4.5, 0.1, 10), path('long', 12, 1.1, 20)];
  return { reference: recordingOf(known), recording: recordingOf(judged) };
}

interface Body extends Point {
  vx: number;
  vy: number;
}

const STEP = 0.2;

/** Velocity obstacles by sampling, after van den Berg: the best trade of time to collision against the wished velocity. */
function steer(own: Body, goal: Point, pace: number, others: Body[], caution: number, random: Random): Body {
  const [wishX, wishY] = [goal.x - own.x, goal.y - own.y].map((part) => (pace * part) / distance(own, goal));
  const near = others.filter((other) => other !== own && distance(own, other) < 2);
  let best = { cost: Infinity, vx: 0, vy: 0 };
  for (let n = 0; n < 30 && best.cost > 0; n++) {
    const [vx, vy] = n === 0 ? [wishX, wishY] : [own.vx + normal(random, 0, 0.3), own.vy + normal(random, 0, 0.3)];
    let soonest = Infinity;
    for (const other of near) {
      const [x, y, closingX, closingY] = [other.x - own.x, other.y - own.y, vx - other.vx, vy - other.vy];
      const [along, squared] = [x * closingX + y * closingY, closingX ** 2 + closingY ** 2];
      const root = along ** 2 - squared * (x * x + y * y - 0.5 ** 2);
      if (along > 0 && root > 0) soonest = Math.min(soonest, Math.max(0.05, (along - Math.sqrt(root)) / squared));
    }
    const cost = caution / soonest + magnitude(vx - wishX, vy - wishY);
    if (cost < best.cost) best = { cost, vx, vy };
  }
  return { x: own.x + STEP * best.vx, y: own.y + STEP * best.vy, vx: best.vx, vy: best.vy };
}

/** Figure 5.12: two blocks of 100 agents walk through each other, and meet at x = 0. */
export function crossingFlows() {
  const random = seededRandom(1);
  const agents = Array.from({ length: 200 }, (_, n) => {
    const [side, y] = [n < 100 ? -1 : 1, 0.8 * (n % 10) + uniform(random, -0.1, 0.1)];
    const x = side * (12 + 0.8 * Math.floor((n % 100) / 10));
    return { body: { x, y, vx: -1.3 * side, vy: 0 }, goal: { x: x - 32 * side, y }, rows: [] as Row[] };
  });
  for (let step = 0, walking = agents; walking.length > 0 && step < 500; step++) {
    for (const agent of walking) {
      agent.rows.push([step * STEP, agent.body.x, agent.body.y]);
      agent.body = steer(
        agent.body,
        agent.goal,
        1.3,
        walking.map(({ body }) => body),
        0.6,
        random,
      );
    }
    walking = walking.filter(({ body, goal }) => distance(body, goal) > 0.5);
  }
  return recordingOf(agents.map(({ rows }, n) => trackFromRows(String(n), rows)));
}

/** Figure 5.13: an eager agent who follows the flock's route, from behind, and pushes through it. */
export function withPushyAgent(flock: Recording) {
  const random = seededRandom(1);
  const meanOf = (place: (track: Track) => Point): Point => ({
    x: mean(flock.tracks.map((track) => place(track).x)),
    y: mean(flock.tracks.map((track) => place(track).y)),
  });
  const goal = meanOf((track) => positionAt(track, endOf(track))!);
  let body = { ...meanOf((track) => positionAt(track, startOf(track))!), vx: 0, vy: 0 };
  const rows: Row[] = [];
  for (let time = mean(flock.tracks.map(startOf)) + 3; distance(body, goal) > 0.5; time += STEP) {
    rows.push([time, body.x, body.y]);
    const others = flock.tracks.flatMap((track) => {
      const [now, next] = [positionAt(track, time), positionAt(track, time + STEP)];
      return now && next ? [{ ...now, vx: (next.x - now.x) / STEP, vy: (next.y - now.y) / STEP }] : [];
    });
    body = steer(body, goal, 1.8, others, 0.05, random);
  }
  return { ...flock, tracks: [...flock.tracks, trackFromRows('pushy', rows)] };
}

/**
 * Figure 5.15: the root mean square error of randomised PDA with each share of the dyads. `depth` is of the mean
 * depths, as shares of the deepest, and `score` is in points of percentile.
 */
export function randomisedErrors(recording: Recording, reference: Recording, shares: number[]) {
  const choices = { reference, method: 'pda', measures: 'speed,turning:mean,acceleration:mean,spacing:mean' };
  const scores = (settings: object) =>
    score(recording, { ...choices, settings: { whole: true, ...settings } }).segments;
  const full = scores({ randomised: false });
  const all = (reference.tracks.length * (reference.tracks.length - 1)) / 2;
  const error = (a: number[], b: number[]) => Math.sqrt(mean(a.map((value, n) => (value - b[n]) ** 2)));
  const depthsOf = (some: typeof full) =>
    some.map(({ strangeness }) => strangeness / Math.max(...some.map((one) => one.strangeness)));
  const scoresOf = (some: typeof full) => some.map((one) => one.score);
  return shares
    .map((share) => scores({ dyads: Math.ceil(share * all) }))
    .map((some) => ({ depth: error(depthsOf(some), depthsOf(full)), score: error(scoresOf(some), scoresOf(full)) }));
}

export function tracksCsv({ tracks }: Recording) {
  const rows = tracks.flatMap(({ id, t, x, y }) => Array.from(t, (time, row) => `${id},${time},${x[row]},${y[row]}`));
  return ['id,t,x,y', ...rows].join('\n');
}
