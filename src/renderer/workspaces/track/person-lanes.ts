import { personColour } from '../../../core/drawing/people-overlay.ts';
import { fillPath, withOpacity } from '../../../core/drawing/pen.ts';
import { type FrameSpan, type Person, spanOf, visibleSpans } from '../../../core/tracking/person.ts';
import { type Lane, paintBar } from '../../timeline/lanes.ts';

/** Below this confidence the person was mostly hidden. */
const UNSURE = 0.5;
/** Darker than any person's colour, in both themes. */
export const UNSURE_COLOUR = '#d81b3f';

interface Marks {
  spans: FrameSpan[];
  keyframes: number[];
  unsure: number[];
}

/** A lane is drawn often, and a tracked person has thousands of keys. */
const marksOf = new WeakMap<Person, Marks>();

function marks(person: Person): Marks {
  const known = marksOf.get(person) ?? {
    spans: visibleSpans(person),
    keyframes: person.keys.filter(({ by }) => by === 'user').map(({ frame }) => frame),
    unsure: person.keys.filter(({ confidence = 1 }) => confidence < UNSURE).map(({ frame }) => frame),
  };
  marksOf.set(person, known);
  return known;
}

export function personLane(person: Person, times: Float64Array, keyColour: string): Lane {
  const { first, last } = spanOf(person);
  return {
    id: person.id,
    start: times[first],
    end: times[last],
    paint(strip) {
      const { pen, xOf, top, height } = strip;
      const { spans, keyframes, unsure } = marks(person);
      const colour = personColour(person.id);
      const bar = (from: number, to: number, fill: string, thickness: number): void =>
        paintBar(strip, { start: times[from], end: times[to] }, fill, thickness);
      /** Visits frames that are at least `spacing` pixels apart, so that dense ones do not hide the bar. */
      const eachApart = (spacing: number, frames: number[], visit: (frame: number, x: number) => void): void => {
        let previous = -Infinity;
        for (const frame of frames) {
          const x = xOf(times[frame]);
          if (x >= previous + spacing && x > 0 && x < pen.canvas.width) visit(frame, (previous = x));
        }
      };
      withOpacity(pen, person.proposed ? 0.4 : 1, () => {
        bar(first, last, colour, 0.1);
        for (const span of spans) bar(span.first, span.last, colour, 0.55);
      });
      eachApart(1, unsure, (frame) => bar(frame, Math.min(frame + 1, last), UNSURE_COLOUR, 0.85));
      const middle = top + height / 2;
      fillPath(pen, keyColour, () =>
        eachApart(10, keyframes, (_, x) => {
          pen.moveTo(x, middle - 4);
          for (const [dx, dy] of [
            [4, 0],
            [0, 4],
            [-4, 0],
          ])
            pen.lineTo(x + dx, middle + dy);
        }),
      );
    },
  };
}
