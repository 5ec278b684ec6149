import type { Point } from '../geometry/point.ts';
import { countUpTo } from '../statistics.ts';
import { placeAt } from '../tracking/interpolation.ts';
import type { FrameTimes, Person, Place } from '../tracking/person.ts';
import type { Box } from '../tracking/picture.ts';
import {
  fillPath,
  type Pen,
  screenX,
  screenY,
  strokePath,
  toScreen,
  traceDisc,
  tracePoints,
  type View,
  withOpacity,
  writeText,
} from './pen.ts';

/** Bright enough for any footage, and for dark text on them. The id beside each tells apart those who share one. */
const COLOURS = ['#56b4e9', '#f0e442', '#f29bc8', '#3ddba7', '#ffa62b', '#b9a3ff', '#ff8a6b', '#a5e35c'];
export const INK = '#111418';

export function personColour(id: string): string {
  let sum = 0;
  for (let index = 0; index < id.length; index++) sum = (sum * 10 + id.charCodeAt(index)) % COLOURS.length;
  return COLOURS[sum];
}

export interface OverlayLook {
  /** Seconds of path behind each person. The selected one also shows as much ahead. */
  trail: number;
  selected?: string;
}

/** Screen pixels. */
export const FACING_LENGTH = 28;
const MOST_TRAIL_POINTS = 80;

/** The tracked people over one frame of their video. */
export function paintPeople(
  pen: Pen,
  view: View,
  people: readonly Person[],
  frame: number,
  times: FrameTimes,
  { trail, selected }: OverlayLook,
): void {
  const first = Math.min(frame, countUpTo(times, times[frame] - trail));
  const last = Math.max(frame, countUpTo(times, times[frame] + trail) - 1);
  for (const person of people) {
    const place = placeAt(person, frame, times);
    const isSelected = person.id === selected;
    if (!place && !isSelected) continue;
    const colour = personColour(person.id);
    const width = isSelected ? 2.5 : 1.25;
    withOpacity(pen, person.proposed && !isSelected ? 0.65 : 1, () => {
      strokePath(pen, colour, width, () => tracePath(pen, view, person, first, frame, times));
      if (isSelected)
        withOpacity(pen, 0.5, () =>
          strokePath(pen, colour, 1.25, () => tracePath(pen, view, person, frame, last, times)),
        );
      if (place)
        paintPlace(
          pen,
          view,
          place,
          `${person.id}${person.kind === 'walker' ? '' : ` ${person.kind}`}${person.proposed ? '?' : ''}`,
          colour,
          width,
        );
    });
  }
}

function tracePath(pen: Pen, view: View, person: Person, first: number, last: number, times: FrameTimes): void {
  const every = Math.max(1, Math.ceil((last - first) / MOST_TRAIL_POINTS));
  let isDrawing = false;
  for (let frame = first; frame < last + every; frame += every) {
    const place = placeAt(person, Math.min(frame, last), times);
    if (place) pen[isDrawing ? 'lineTo' : 'moveTo'](screenX(view, place.x), screenY(view, place.y));
    isDrawing = Boolean(place);
  }
}

export function paintBox(pen: Pen, view: View, { x, y, width, height }: Box, colour: string, lineWidth: number): void {
  const corners = [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
    { x, y },
  ];
  strokePath(pen, colour, lineWidth, () => tracePoints(pen, view, corners));
}

function paintPlace(pen: Pen, view: View, place: Place, label: string, colour: string, width: number): void {
  const at = toScreen(view, place);
  if (place.box) paintBox(pen, view, place.box, colour, width);
  const { facing } = place;
  if (facing !== undefined) {
    strokePath(pen, colour, 2, () => {
      pen.moveTo(at.x, at.y);
      pen.lineTo(at.x + FACING_LENGTH * Math.cos(facing), at.y + FACING_LENGTH * Math.sin(facing));
    });
  }
  fillPath(pen, colour, () => traceDisc(pen, at, 3));
  paintTag(pen, label, place.box ? toScreen(view, place.box) : { x: at.x + 8, y: at.y - 4 }, colour);
}

/** Text on a plate of colour, legible on any footage. `corner` is its bottom left, in screen pixels. */
export function paintTag(pen: Pen, text: string, corner: Point, colour: string): void {
  pen.fillStyle = colour;
  pen.fillRect(corner.x, corner.y - 14, 6 + 6.6 * text.length, 14);
  writeText(pen, text, { x: corner.x + 3, y: corner.y - 3 }, INK);
}
