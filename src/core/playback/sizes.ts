import { count } from '../facts.ts';
import type { Item } from '../project/item.ts';

/** Rows. A larger recording is played a window of time at a time. */
const MOST_PLAYED_WHOLE = 1e6;
/** Rows: 120 MB, and several times that in what the views work out from them. The page never holds more. */
const MOST_HELD = 5e6;

/** A video's tracks are worked out from keyframes, and are never many. */
function rowsOf(item: Item): number {
  return item.kind === 'recording' || item.kind === 'run' ? item.details.rows : 0;
}

export function isLarge(item: Item): boolean {
  return rowsOf(item) > MOST_PLAYED_WHOLE;
}

/** Why a view that needs all of an item's rows cannot have them. */
export function whyNotWhole(item: Item): string | undefined {
  if (rowsOf(item) <= MOST_HELD) return undefined;
  const cure = item.kind === 'run' ? 'simulate a shorter time or fewer people' : 'import a part of it';
  return `"${item.name}" has ${count(rowsOf(item))} rows, and this view can hold ${count(MOST_HELD)}; ${cure}, or use the command line.`;
}
