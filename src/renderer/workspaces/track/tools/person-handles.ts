import { FACING_LENGTH, personColour } from '../../../../core/drawing/people-overlay.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import { placeKey, setFacing } from '../../../../core/tracking/key-edits.ts';
import { keyAt, type Person, type Place } from '../../../../core/tracking/person.ts';
import type { Drag, Handle, Pointer } from '../../../stage/tool.ts';
import { clock } from '../../../state/clock.svelte.ts';
import { selection } from '../../../state/selection.svelte.ts';
import type { Assistant } from '../assistant.svelte.ts';
import type { Tracking } from '../tracking.svelte.ts';

/**
 * Each person's mark, to drag, and the tip of the selected person's facing. A click selects a person; on the selected
 * one, or with Alt, it goes to `click`, so that a mark can be placed right beside another. `pixel` is one screen pixel.
 */
export function personHandles(
  tracking: Tracking,
  assistant: Assistant,
  pixel: number,
  click: (pointer: Pointer) => void,
): Handle[] {
  if (clock.playing || assistant.isRunning) return [];
  const frame = tracking.shownFrame;
  const { people, times } = tracking.video;

  const dragging = (edited: (pointer: Pointer) => Person, end: (pointer: Pointer) => void): Drag => ({
    move: (pointer) => (tracking.draft = edited(pointer)),
    cancel: () => (tracking.draft = undefined),
    end(pointer) {
      tracking.draft = undefined;
      end(pointer);
    },
  });

  const markHandle = (person: Person, place: Place): Handle => ({
    id: person.id,
    position: place,
    colour: personColour(person.id),
    hollow: keyAt(person, frame)?.by !== 'user',
    click: (pointer) =>
      pointer.alt || person.id === selection.person ? click(pointer) : (selection.person = person.id),
    drag(start) {
      selection.person = person.id;
      const moved = ({ x, y }: Pointer): Point => ({ x: place.x + x - start.x, y: place.y + y - start.y });
      return dragging(
        (pointer) => placeKey(person, frame, moved(pointer), times),
        (pointer) => assistant.mark(person, frame, moved(pointer)),
      );
    },
  });

  const facingHandle = (person: Person, place: Place, facing: number): Handle => {
    const turned = ({ x, y }: Pointer): Person => setFacing(person, frame, Math.atan2(y - place.y, x - place.x), times);
    return {
      id: 'facing',
      position: {
        x: place.x + FACING_LENGTH * pixel * Math.cos(facing),
        y: place.y + FACING_LENGTH * pixel * Math.sin(facing),
      },
      colour: personColour(person.id),
      drag: () => dragging(turned, (pointer) => tracking.save(`turn person ${person.id}`, turned(pointer))),
    };
  };

  return people.flatMap((saved) => {
    const person = tracking.draft?.id === saved.id ? tracking.draft : saved;
    const place = tracking.placeOf(person, frame);
    if (!place) return [];
    const hasFacing = person.id === selection.person && place.facing !== undefined;
    return [markHandle(person, place), ...(hasFacing ? [facingHandle(person, place, place.facing ?? 0)] : [])];
  });
}
