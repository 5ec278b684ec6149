import { CellList } from '../geometry/cell-list.ts';
import type { Progress } from '../progress.ts';
import { sweep } from '../trajectories/sweep.ts';
import { angleFrom, type Motion, WALKING } from './motion.ts';

/** How others move during each step: m/s, and degrees of turn to either side. NaN while the person is alone. */
export type Movement = Record<'vx' | 'vy' | 'speed' | 'turn', Float64Array>;

/** Who is around a person during each of their steps. Neighbours are those who come within the radius. */
export interface Company {
  neighbours: Float64Array;
  /** How many come within the distance of contact. */
  contacts: Float64Array;
  /** Metres between centres at the closest approach of anyone. NaN while alone, like all that follows. */
  spacing: Float64Array;
  /** The index of that person's track. */
  nearestTrack: Float64Array;
  /** Degrees from straight ahead to that person, in the middle of the step. */
  bearing: Float64Array;
  nearest: Movement;
  /** The mean of all neighbours. */
  neighbourhood: Movement;
}

export interface Reach {
  /** Metres. */
  radius: number;
  contact: number;
}

/** m/s. People are sought this much times a step beyond the radius, since they may come nearer within the step. */
const CLOSING_SPEED = 3;

/** One for each motion. */
export function companiesOf(motions: readonly Motion[], reach: Reach, progress: Progress): Company[] {
  const companies = motions.map(({ speed }) => noCompany(speed.length));
  const stays = motions.map(({ start, step, speed }) => ({ firstStep: Math.round(start / step), steps: speed.length }));
  const [x, y] = [new Float64Array(motions.length), new Float64Array(motions.length)];
  const sought = reach.radius + CLOSING_SPEED * (motions[0]?.step ?? 0);
  const cells = new CellList(x, y, sought);
  for (const { present, ages, done } of sweep(stays)) {
    progress(done, 'Finding neighbours');
    for (const m of present) {
      const i = ages[m];
      x[m] = (motions[m].x[i] + motions[m].x[i + 1]) / 2;
      y[m] = (motions[m].y[i] + motions[m].y[i + 1]) / 2;
    }
    cells.fill(present);
    for (const m of present) {
      const count = cells.search(m, sought);
      for (let n = 0; n < count; n++) {
        const other = cells.found[n];
        meet(motions[m], ages[m], motions[other], ages[other], companies[m], reach);
      }
    }
  }
  for (const { neighbourhood, neighbours } of companies) {
    for (const sums of Object.values(neighbourhood)) for (let i = 0; i < sums.length; i++) sums[i] /= neighbours[i];
  }
  return companies;
}

function noCompany(steps: number): Company {
  const series = (value: number): Float64Array => new Float64Array(steps).fill(value);
  const movement = (value: number): Movement => ({
    vx: series(value),
    vy: series(value),
    speed: series(value),
    turn: series(value),
  });
  return {
    neighbours: series(0),
    contacts: series(0),
    spacing: series(NaN),
    nearestTrack: series(NaN),
    bearing: series(NaN),
    nearest: movement(NaN),
    neighbourhood: movement(0),
  };
}

/** `index` counts samples, and may lie between two. */
function between(samples: Float64Array, index: number): number {
  const before = Math.max(0, Math.min(Math.floor(index), samples.length - 2));
  return samples[before] + (index - before) * (samples[before + 1] - samples[before]);
}

/** Notes in `company` what `other`, whose step j is nearest in time, is to `own` during step i. */
function meet(own: Motion, i: number, other: Motion, j: number, company: Company, { radius, contact }: Reach): void {
  // Two people can walk through each other between samples, so the whole of the step that both are there for counts.
  const lead = (own.start - other.start) / own.step;
  const from = Math.max(i, -lead);
  const to = Math.min(i + 1, other.speed.length - lead);
  const gapX = between(other.x, from + lead) - between(own.x, from);
  const gapY = between(other.y, from + lead) - between(own.y, from);
  const changeX = between(other.x, to + lead) - between(own.x, to) - gapX;
  const changeY = between(other.y, to + lead) - between(own.y, to) - gapY;
  const when = Math.min(1, Math.max(0, -(gapX * changeX + gapY * changeY) / (changeX ** 2 + changeY ** 2 || 1)));
  const closest = Math.sqrt((gapX + when * changeX) ** 2 + (gapY + when * changeY) ** 2);
  if (closest > radius) return;

  const { neighbourhood, nearest } = company;
  company.neighbours[i]++;
  if (closest < contact) company.contacts[i]++;
  neighbourhood.vx[i] += other.vx[j];
  neighbourhood.vy[i] += other.vy[j];
  neighbourhood.speed[i] += other.speed[j];
  neighbourhood.turn[i] += Math.abs(other.turn[j]);
  if (closest >= company.spacing[i]) return;

  company.spacing[i] = closest;
  company.nearestTrack[i] = other.track;
  company.bearing[i] =
    own.speed[i] < WALKING ? NaN : Math.abs(angleFrom(own.vx[i], own.vy[i], gapX + changeX / 2, gapY + changeY / 2));
  nearest.vx[i] = other.vx[j];
  nearest.vy[i] = other.vy[j];
  nearest.speed[i] = other.speed[j];
  nearest.turn[i] = Math.abs(other.turn[j]);
}
