import { BODY_RADIUS } from '../../core/drawing/crowd.ts';
import { passagesNear, personNear } from '../../core/trajectories/picking.ts';
import type { Track } from '../../core/trajectories/recording.ts';
import { clock } from '../state/clock.svelte.ts';
import { selection } from '../state/selection.svelte.ts';
import type { Pointer } from './tool.ts';

/** Screen pixels by which a click may miss. */
export const CLICK_REACH = 6;

/** Selects the person under the pointer. With `byPath`, a click on a path also moves the clock to that place. */
export function pickPerson(tracks: readonly Track[], pointer: Pointer, byPath: boolean): void {
  const reach = CLICK_REACH * pointer.pixel;
  const body = personNear(tracks, clock.time, pointer, BODY_RADIUS + reach);
  const passage = body === undefined && byPath ? passagesNear(tracks, pointer, reach)[0] : undefined;
  if (passage) clock.seek(passage.time);
  selection.person = tracks[body ?? passage?.track ?? -1]?.id;
}
