import { wrapAngle } from '../../geometry/point.ts';
import { WALKING_SPEED } from '../../graph/graph.ts';
import { STANDING_SPEED } from '../../perception/heading.ts';
import { clamp } from '../../statistics.ts';
import type { Weighed } from '../trace.ts';
import {
  ASTRAY,
  BRAKING,
  COLLISION,
  FULL_LAG,
  HASTE,
  JOLT,
  LAG,
  MILD,
  PUTTING_OFF,
  STEERING_SHARE,
  STRETCH,
  UNDER_WAY,
} from './costs.ts';
import type { Screen } from './screen.ts';
import { MOST_CANDIDATES, OUTLOOK_POINTS, ROW } from './screen-layout.ts';
import type { Stance } from './stance.ts';
import type { Surroundings } from './surroundings.ts';

/** An agent at ease goes along with their example's changes of speed: these cost only this share. */
const EASE = 0.15;
/** Far more than the kernel's rounding can add to a cost. */
const ROUNDING = 1e-3;

/** Weighs examples for one agent at a time, by what would come of doing as their person did, and keeps the best. */
export class Judge {
  /** The example as fitted to the agent, with its move in metres. */
  readonly best = { example: 0, reach: 0, cost: Infinity, moveX: NaN, moveY: NaN };
  /** Indexes `REACHES`: where the examples now being weighed come from. */
  reach = 0;
  /** While this is set, nothing is screened: every example is weighed in full and noted here. */
  minutes: Weighed[] | undefined;
  private readonly stance: Stance;
  private readonly surroundings: Surroundings;
  private readonly screen: Screen;

  constructor(stance: Stance, surroundings: Surroundings, screen: Screen) {
    this.stance = stance;
    this.surroundings = surroundings;
    this.screen = screen;
  }

  /** Once the stance is settled and the surroundings are surveyed. */
  begin(): void {
    this.best.cost = Infinity;
  }

  /** Weighs one example at once. */
  weigh(example: number, handicap: number, isAtEase: boolean): void {
    this.propose(example, handicap, 1, NaN);
    this.weighCandidate(--this.screen.count, isAtEase);
  }

  /**
   * Adds an example to those that `weighProposed` will weigh. It is scaled to the agent's speed, cut to the share
   * `stride` of its length, and turned by `swerve` radians or, if that is NaN, a little toward the wish.
   */
  propose(example: number, handicap: number, stride: number, swerve: number): void {
    const { screen } = this;
    if (screen.count === MOST_CANDIDATES) this.weighProposed();
    screen.examples[screen.count] = example;
    screen.handicaps[screen.count] = handicap;
    screen.strides[screen.count] = stride;
    screen.swerves[screen.count++] = swerve;
  }

  /** The most promising goes first, and then only those whose bound leaves them a chance. */
  weighProposed(): void {
    const { screen, best } = this;
    const { count, bounds } = screen;
    if (this.minutes) bounds.fill(-Infinity);
    else screen.run(this.stance, this.surroundings, best.cost + ROUNDING, 2 * ROUNDING);
    let first = 0;
    for (let i = 1; i < count; i++) if (bounds[i] < bounds[first]) first = i;
    if (count > 0 && bounds[first] < best.cost + ROUNDING) this.weighCandidate(first, false);
    for (let i = 0; i < count; i++) if (i !== first && bounds[i] < best.cost + ROUNDING) this.weighCandidate(i, false);
    screen.count = 0;
  }

  private weighCandidate(candidate: number, isAtEase: boolean): void {
    const { best, surroundings, stance, screen } = this;
    const { table, times } = screen;
    const { legs, wish } = stance;
    const example = screen.examples[candidate];
    const outlook = example * ROW + 1;
    const ranges = outlook + 2 * OUTLOOK_POINTS;
    const speed = table[example * ROW];
    const fit = speed < STANDING_SPEED ? 1 : clamp(stance.fittedSpeed / speed, stance.leastFit, STRETCH);
    const scale = screen.strides[candidate] * fit;
    const meanSpeed = (scale * table[ranges + 2 * legs - 2]) / times[legs - 1];

    const change = scale * speed - stance.fittedSpeed;
    const jolt = JOLT * Math.max(MILD * Math.abs(change), Math.abs(change) - (change > 0 ? stance.allowance : BRAKING));
    const lag = stance.wishedSpeed - meanSpeed;
    const offPace = lag < 0 ? HASTE * lag * lag : LAG * lag * Math.min(lag, FULL_LAG);
    const putsOff = scale * table[ranges] < WALKING_SPEED * times[0] && meanSpeed > WALKING_SPEED;
    const idleness = Math.max(0, 1 - meanSpeed / (UNDER_WAY * stance.wishedSpeed)) + (putsOff ? PUTTING_OFF : 0);
    const pace = isAtEase ? EASE * offPace : offPace + stance.restlessness * idleness;

    const error = wrapAngle(stance.bearing - table[ranges + 2 * legs - 1]);
    const excess = Math.max(0, Math.abs(error) - stance.letPass);
    const steered = Math.sign(error) * Math.min(excess, stance.agility + STEERING_SHARE * excess);
    const turn = Number.isNaN(screen.swerves[candidate]) ? steered : screen.swerves[candidate];
    const astray = Math.max(0, Math.abs(wrapAngle(error - turn)) - stance.tolerance);
    // Direction matters less the slower someone is.
    const briskness = Math.min(1, (meanSpeed + STANDING_SPEED) / stance.wishedSpeed);
    const course = stance.turnCost * Math.abs(turn) + ASTRAY * astray * briskness;

    const { pathX, pathY } = surroundings;
    const cos = scale * (turn === 0 ? stance.cos : Math.cos(stance.heading + turn));
    const sin = scale * (turn === 0 ? stance.sin : Math.sin(stance.heading + turn));
    for (let leg = 0; leg < legs; leg++) {
      pathX[leg + 1] = table[outlook + 2 * leg] * cos - table[outlook + 2 * leg + 1] * sin;
      pathY[leg + 1] = table[outlook + 2 * leg] * sin + table[outlook + 2 * leg + 1] * cos;
    }
    const partingX = pathX[1] / times[0] - wish.x;
    const partingY = pathY[1] / times[0] - wish.y;
    const companions = stance.partingCost * (partingX * partingX + partingY * partingY);
    const people = stance.contactCost * surroundings.crowding();
    const preference = screen.handicaps[candidate];
    const withoutWalls = preference + jolt + pace + course + companions + people;
    if (withoutWalls > best.cost && !this.minutes) return;
    const walls = COLLISION * surroundings.scraping();
    const cost = withoutWalls + walls;
    this.minutes?.push({
      example,
      reach: this.reach,
      cost,
      terms: { jolt, pace, course, companions, people, walls, preference },
      path: surroundings.pathOnFloor(),
    });
    // A tie goes by number, so that the order of weighing cannot matter.
    if (cost > best.cost || (cost === best.cost && example >= best.example)) return;
    best.example = example;
    best.reach = this.reach;
    best.cost = cost;
    best.moveX = pathX[1];
    best.moveY = pathY[1];
  }
}
