import { clamp } from '../statistics.ts';
import { heightAt, type PersonSize } from './person-size.ts';

/** Fewer passers-by than this on either side prove nothing. */
const FEWEST_VISITS = 2;
/** The visits that an open pixel may have missed by chance. */
const BY_CHANCE = 0.3;
const MOST_CHANCE = 0.95;
/** In heights: how far to either side passers-by count. */
const REACH = 1.2;

/**
 * For each pixel, the chance (in 255ths) that it shows something that people pass behind: a lamp post or a sign is a
 * place where nobody is ever seen, though many are on both sides of it.
 */
export function learnOccluders(masks: Uint8Array[], width: number, height: number, size: PersonSize): Uint8Array {
  const visits = new Uint16Array(width * height);
  for (const mask of masks) for (let i = 0; i < visits.length; i++) visits[i] += mask[i];
  const occluders = new Uint8Array(visits.length);
  for (let y = 0; y < height; y++) {
    const reach = Math.round(Math.max(REACH, 2 * size.aspect) * heightAt(size, { x: width / 2, y }));
    const row = visits.subarray(y * width, (y + 1) * width);
    for (let x = 0; x < width; x++) {
      let left = 0;
      let right = 0;
      for (let step = 1; step <= reach; step++) {
        if (x - step >= 0) left = Math.max(left, row[x - step]);
        if (x + step < width) right = Math.max(right, row[x + step]);
      }
      const around = Math.min(left, right);
      if (around >= FEWEST_VISITS)
        occluders[y * width + x] = 255 * clamp(1 - (3 * row[x] + BY_CHANCE) / around, 0, MOST_CHANCE);
    }
  }
  return occluders;
}
