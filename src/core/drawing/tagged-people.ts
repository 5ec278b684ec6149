import { distance, type Point } from '../geometry/point.ts';
import { fillPath, type Pen, strokePath, toScreen, traceDisc, type View, withOpacity } from './pen.ts';
import { paintTag } from './people-overlay.ts';

/** A person as they are drawn now, on a plan or over a video. */
export interface TaggedFigure {
  /** In the view's own units. */
  at: Point;
  /** The colours of the behaviours that are tagged now, and of those that are only suggested. */
  tagged: string[];
  suggested: string[];
  /** Shown for those who are selected. */
  label?: string;
}

export interface TaggedLook {
  /** Screen pixels. */
  radius: number;
  untagged: string;
  selected: string;
  /** A rim that sets a disc off from what is behind it. */
  rim: string;
}

const TURN = 2 * Math.PI;
/** Behind a label. It is grey, so that it is not taken for a behaviour's colour. */
const PLATE = '#dfe2e8';

/** A disc with a slice for each tag, and a dashed ring for each suggestion. */
export function paintTaggedPeople(pen: Pen, view: View, figures: readonly TaggedFigure[], look: TaggedLook): void {
  const { radius } = look;
  for (const { at: place, tagged, suggested, label } of figures) {
    const at = toScreen(view, place);
    fillPath(pen, look.rim, () => traceDisc(pen, at, radius + 1));
    (tagged.length > 0 ? tagged : [look.untagged]).forEach((colour, slice, { length }) =>
      fillPath(pen, colour, () => {
        pen.moveTo(at.x, at.y);
        pen.arc(at.x, at.y, radius, (slice / length - 0.25) * TURN, ((slice + 1) / length - 0.25) * TURN);
      }),
    );
    pen.setLineDash([2, 4]);
    suggested.forEach((colour, ring) => strokePath(pen, colour, 2, () => traceDisc(pen, at, radius + 3 + 3 * ring)));
    pen.setLineDash([]);
    if (label) strokePath(pen, look.selected, 2, () => traceDisc(pen, at, radius + 3 + 3 * suggested.length));
  }
  // From the top down, each below the last, since companions stand too close for their labels.
  const labelled = figures.flatMap(({ at, label }) => (label ? [{ ...toScreen(view, at), label }] : []));
  let last = { x: Infinity, y: -Infinity };
  for (const { x, y, label } of labelled.sort((a, b) => a.y - b.y)) {
    last = { x, y: Math.abs(x - last.x) < 120 ? Math.max(y, last.y + 15) : y };
    paintTag(pen, label, { x: x + radius + 9, y: last.y - radius }, PLATE);
  }
}

/** A broad band through each group, along the shortest links that join its members. `width` is in screen pixels. */
export function paintGroups(pen: Pen, view: View, groups: readonly Point[][], colour: string, width: number): void {
  withOpacity(pen, 0.35, () =>
    strokePath(pen, colour, width, () => {
      for (const members of groups) {
        const rest = members
          .map((member) => ({ at: toScreen(view, member), link: toScreen(view, members[0]) }))
          .slice(1);
        while (rest.length > 0) {
          const [{ at, link }] = rest.sort((a, b) => distance(a.at, a.link) - distance(b.at, b.link)).splice(0, 1);
          pen.moveTo(link.x, link.y);
          pen.lineTo(at.x, at.y);
          for (const other of rest) if (distance(other.at, at) < distance(other.at, other.link)) other.link = at;
        }
      }
    }),
  );
}
