// AssemblyScript. The cost of four examples at a time, as `Judge` reckons it but without the walls.
import {
  ASTRAY,
  BRAKING,
  DISCOUNT,
  FULL_LAG,
  HASTE,
  JOLT,
  LAG,
  MILD,
  PUTTING_OFF,
  STEERING_SHARE,
  STRETCH,
  UNDER_WAY,
} from '../src/core/simulation/pag/costs';
import {
  BOUNDS,
  EXAMPLES,
  FIELDS,
  HANDICAPS,
  LEEWAY,
  NEIGHBOURS,
  OUTLOOK_POINTS,
  PATHS,
  ROW,
  STRIDES,
  SWERVES,
  TABLE,
  TIMES,
} from '../src/core/simulation/pag/screen-layout';
import { add, all, at, below, div, either, max, min, mul, sub } from './lanes';

function squared(x: v128, y: v128): v128 {
  return add(mul(x, x), mul(y, y));
}

function wrapped(angle: v128): v128 {
  return sub(angle, mul(all(2 * Math.PI), f32x4.nearest(mul(angle, all(0.5 / Math.PI)))));
}

/** One column of the table, for the four examples whose rows begin at these addresses. */
function column(rows: v128, number: i32): v128 {
  let values = at(i32x4.extract_lane(rows, 0) + 4 * number);
  values = v128.load32_lane(i32x4.extract_lane(rows, 1) + 4 * number, values, 1);
  values = v128.load32_lane(i32x4.extract_lane(rows, 2) + 4 * number, values, 2);
  return v128.load32_lane(i32x4.extract_lane(rows, 3) + 4 * number, values, 3);
}

/** One step of Horner's rule for the series of sine and cosine. */
function term(square: v128, divisor: f64, rest: v128): v128 {
  return sub(all(1), mul(mul(square, all(1 / divisor)), rest));
}

/**
 * As `Surroundings.crowding`, of the paths at PATHS, which depart from going straight on by at most `departure`. It stops
 * once all four are past `limit`.
 */
function crowding(legs: i32, neighbours: i32, departure: v128, limit: v128): v128 {
  let sum = all(0);
  for (let one = NEIGHBOURS; one < NEIGHBOURS + 4 * FIELDS * neighbours; one += 4 * FIELDS) {
    if (!v128.any_true(v128.and(below(at(one + 4 * LEEWAY), departure), below(sum, limit)))) break;
    const perMetre = div(all(1), at(one + 16));
    let fromX = at(one);
    let fromY = at(one + 4);
    let worst = all(0);
    let weight = all(1);
    for (let leg = 0; leg < legs; leg++) {
      const time = at(TIMES + 4 * leg);
      const toX = sub(add(at(one), mul(at(one + 8), time)), v128.load(PATHS + 32 * leg));
      const toY = sub(add(at(one + 4), mul(at(one + 12), time)), v128.load(PATHS + 32 * leg + 16));
      const spanX = sub(toX, fromX);
      const spanY = sub(toY, fromY);
      const toward = f32x4.neg(add(mul(fromX, spanX), mul(fromY, spanY)));
      const share = min(all(1), max(all(0.5), div(toward, max(all(1e-12), squared(spanX, spanY)))));
      const nearest = squared(add(fromX, mul(share, spanX)), add(fromY, mul(share, spanY)));
      worst = max(worst, mul(weight, sub(all(1), mul(f32x4.sqrt(nearest), perMetre))));
      weight = mul(weight, all(DISCOUNT));
      fromX = toX;
      fromY = toY;
    }
    sum = add(sum, mul(worst, at(one + 20)));
  }
  return sum;
}

/**
 * Writes to BOUNDS what each of `count` candidates costs at least. It stops short for those who are past `bar`, which
 * follows the cheapest so far at `margin` if there are no walls to change the order.
 * The rest of the arguments are the fields of a `Stance`, and the speeds below which one stands and does not walk.
 */
export function screen(
  count: i32,
  neighbours: i32,
  bar: f64,
  margin: f64,
  legs: i32,
  velocityX: f64,
  velocityY: f64,
  cos: f64,
  sin: f64,
  wishX: f64,
  wishY: f64,
  bearing: f64,
  wishedSpeed: f64,
  fittedSpeed: f64,
  leastFit: f64,
  allowance: f64,
  restlessness: f64,
  tolerance: f64,
  letPass: f64,
  agility: f64,
  turnCost: f64,
  partingCost: f64,
  contactCost: f64,
  standing: f64,
  walking: f64,
): void {
  const ranges = 1 + 2 * OUTLOOK_POINTS;
  for (let lane = 0; lane < 4 * count; lane += 16) {
    const rows = i32x4.add(i32x4.splat(TABLE), i32x4.mul(v128.load(EXAMPLES + lane), i32x4.splat(4 * ROW)));
    const speed = column(rows, 0);
    const fit = min(all(STRETCH), max(all(leastFit), div(all(fittedSpeed), speed)));
    const scale = mul(v128.load(STRIDES + lane), either(below(speed, all(standing)), all(1), fit));
    const meanSpeed = div(mul(scale, column(rows, ranges + 2 * legs - 2)), at(TIMES + 4 * legs - 4));

    const change = sub(mul(scale, speed), all(fittedSpeed));
    const excused = either(below(all(0), change), all(allowance), all(BRAKING));
    const jolt = mul(all(JOLT), max(mul(all(MILD), f32x4.abs(change)), sub(f32x4.abs(change), excused)));
    const lag = sub(all(wishedSpeed), meanSpeed);
    const pace = mul(lag, either(below(lag, all(0)), mul(all(HASTE), lag), mul(all(LAG), min(lag, all(FULL_LAG)))));
    const idleness = max(all(0), sub(all(1), mul(meanSpeed, all(1 / (UNDER_WAY * wishedSpeed)))));
    const startsSlowly = below(mul(scale, column(rows, ranges)), mul(all(walking), at(TIMES)));
    const putsOff = v128.and(all(PUTTING_OFF), v128.and(startsSlowly, below(all(walking), meanSpeed)));
    let cost = add(add(v128.load(HANDICAPS + lane), jolt), add(pace, mul(all(restlessness), add(idleness, putsOff))));

    const error = wrapped(sub(all(bearing), column(rows, ranges + 2 * legs - 1)));
    const excess = max(all(0), sub(f32x4.abs(error), all(letPass)));
    const steered = min(excess, add(all(agility), mul(all(STEERING_SHARE), excess)));
    const swerve = v128.load(SWERVES + lane);
    const turn = either(f32x4.eq(swerve, swerve), swerve, either(below(error, all(0)), f32x4.neg(steered), steered));
    const astray = max(all(0), sub(f32x4.abs(wrapped(sub(error, turn))), all(tolerance)));
    const briskness = min(all(1), mul(add(meanSpeed, all(standing)), all(1 / wishedSpeed)));
    cost = add(cost, add(mul(all(turnCost), f32x4.abs(turn)), mul(all(ASTRAY), mul(astray, briskness))));
    v128.store(BOUNDS + lane, cost);
    if (!v128.any_true(below(cost, all(bar)))) continue;

    // The series are exact to 4e-6 for half a turn, which is at most a right angle.
    const half = mul(turn, all(0.5));
    const square = mul(half, half);
    const halfSin = mul(half, term(square, 6, term(square, 20, term(square, 42, term(square, 72, all(1))))));
    const halfCos = term(square, 2, term(square, 12, term(square, 30, term(square, 56, term(square, 90, all(1))))));
    const turnSin = mul(scale, mul(all(2), mul(halfSin, halfCos)));
    const turnCos = mul(scale, sub(all(1), mul(all(2), mul(halfSin, halfSin))));
    const alongX = sub(mul(all(cos), turnCos), mul(all(sin), turnSin));
    const alongY = add(mul(all(sin), turnCos), mul(all(cos), turnSin));
    let widest = all(0);
    for (let leg = 0; leg < legs; leg++) {
      const forward = column(rows, 1 + 2 * leg);
      const left = column(rows, 2 + 2 * leg);
      const x = sub(mul(forward, alongX), mul(left, alongY));
      const y = add(mul(forward, alongY), mul(left, alongX));
      const time = at(TIMES + 4 * leg);
      v128.store(PATHS + 32 * leg, x);
      v128.store(PATHS + 32 * leg + 16, y);
      widest = max(widest, squared(sub(x, mul(all(velocityX), time)), sub(y, mul(all(velocityY), time))));
    }
    const parting = squared(
      sub(div(v128.load(PATHS), at(TIMES)), all(wishX)),
      sub(div(v128.load(PATHS + 16), at(TIMES)), all(wishY)),
    );
    cost = add(cost, mul(all(partingCost), parting));
    const people = crowding(legs, neighbours, f32x4.sqrt(widest), mul(sub(all(bar), cost), all(1 / contactCost)));
    v128.store(BOUNDS + lane, add(cost, mul(all(contactCost), people)));
    for (let one = lane; one < lane + 16 && one < 4 * count; one += 4)
      bar = Math.min(bar, load<f32>(BOUNDS + one) + margin);
  }
}
