import { counted, percent } from '../facts.ts';
import type { Item } from './item.ts';

/** Share of steps. The examples' own crowd needs the guard on far fewer. */
const GUARD_IS_BUSY = 0.1;
const NAMED_STUCK = 8;

export function runWarnings({ details: { stuck, heldBack, guardShare } }: Item<'run'>): string[] {
  const warnings: string[] = [];
  if (stuck.length) {
    const places = stuck.slice(0, NAMED_STUCK).map(({ id, x, y }) => `${id} at (${x.toFixed(1)}, ${y.toFixed(1)}) m`);
    warnings.push(
      `${counted(stuck.length, 'agent')} got stuck: ${places.join(', ')}${stuck.length > NAMED_STUCK ? ' and more' : ''}.`,
    );
  }
  if (heldBack) {
    warnings.push(
      `${counted(heldBack, 'agent')} never had room to come in. Enlarge their source or fill, or send fewer.`,
    );
  }
  if (guardShare > GUARD_IS_BUSY) {
    warnings.push(
      `The overlap guard changed ${percent(guardShare)} of the steps, so this scene is tighter than the examples cover. Add a denser recording to the graph.`,
    );
  }
  return warnings;
}
