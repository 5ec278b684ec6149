// AssemblyScript. What `Eye` and `TemporalPatternCoder` do with people, four rays at a time.
import {
  BASIS,
  DISTANCES,
  IN_VIEW,
  MOST_RAYS,
  PATTERN,
  PEOPLE,
  RAY_FORWARD,
  RAY_LEFT,
} from '../src/core/simulation/pag/sight-layout';
import { add, all, at, below, either, max, min, mul, sub } from './lanes';

/**
 * Shortens the DISTANCES to the PEOPLE, and writes their transform to PATTERN. The edge of the field of view is given
 * from straight ahead.
 */
export function look(
  people: i32,
  rays: i32,
  coefficients: i32,
  cos: f32,
  sin: f32,
  edgeCos: f32,
  edgeSin: f32,
  radius: f32,
  sightRadius: f32,
): void {
  let end = IN_VIEW;
  for (let one = PEOPLE; one < PEOPLE + 8 * people; one += 8) {
    const forward = load<f32>(one) * cos + load<f32>(one + 4) * sin;
    const left = load<f32>(one + 4) * cos - load<f32>(one) * sin;
    store<f32>(end, forward);
    store<f32>(end + 4, left);
    store<f32>(end + 8, forward * forward + left * left - radius * radius);
    end += 12 * i32(abs(left) * edgeCos - forward * edgeSin <= radius);
  }
  for (let lane = 0; lane < 4 * rays; lane += 16) {
    let distance = v128.load(DISTANCES + lane);
    for (let one = IN_VIEW; one < end; one += 12) {
      const along = add(mul(at(one), v128.load(RAY_FORWARD + lane)), mul(at(one + 4), v128.load(RAY_LEFT + lane)));
      const depth = sub(mul(along, along), at(one + 8));
      const isHit = v128.and(below(all(0), along), f32x4.le(all(0), depth));
      distance = min(distance, either(isHit, sub(along, f32x4.sqrt(f32x4.abs(depth))), distance));
    }
    v128.store(
      DISTANCES + lane,
      mul(sub(f32x4.splat(sightRadius), max(all(0), distance)), f32x4.splat(1 / sightRadius)),
    );
  }
  for (let k = 0; k < coefficients; k++) {
    let sum = all(0);
    for (let lane = 0; lane < 4 * rays; lane += 16) {
      sum = add(sum, mul(v128.load(DISTANCES + lane), v128.load(BASIS + 4 * MOST_RAYS * k + lane)));
    }
    const halves = add(sum, v128.shuffle<f32>(sum, sum, 2, 3, 0, 1));
    store<f32>(PATTERN + 4 * k, f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1));
  }
}
