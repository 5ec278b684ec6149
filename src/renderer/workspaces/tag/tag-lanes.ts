import { stackedRows } from '../../../core/behaviour/spans.ts';
import type { Tag } from '../../../core/behaviour/tag.ts';
import { FONT, withOpacity, writeText } from '../../../core/drawing/pen.ts';
import { clamp } from '../../../core/statistics.ts';
import type { TimeSpan } from '../../../core/trajectories/recording.ts';
import { clock } from '../../state/clock.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import { theme } from '../../state/theme.svelte.ts';
import { type Lane, type LaneGrip, type LaneStrip, paintBar } from '../../timeline/lanes.ts';
import { onFrame, untilNow } from './intervals.svelte.ts';
import type { Tagging } from './tagging.svelte.ts';

/** Screen pixels: a row of tags, and how near to a tag's end a press takes hold of that end. */
const [ROW, END_REACH] = [16, 5];
/** Seconds. A drag leaves at least this much of a tag. */
const SHORTEST = 0.1;

/** A lane for each person: their tags in as many rows as overlap, then any open intervals, then the panels' marks. */
export function tagLanes(tagging: Tagging): Lane[] {
  return tagging.people.map((id): Lane => {
    const seen = tagging.presence.get(id) ?? [];
    const life = { start: seen[0].start, end: seen[seen.length - 1].end };
    const [tags, marks] = [tagging.tagsByPerson.get(id) ?? [], tagging.marksByPerson.get(id) ?? []];
    const open = tagging.open.filter(({ person }) => person === id);
    const tagRows = stackedRows(tags);
    const firstOpenRow = Math.max(-1, ...tagRows) + 1;
    const markRows = stackedRows(marks).map((row) => firstOpenRow + open.length + row);
    return {
      id,
      ...life,
      height: ROW * Math.max(1, firstOpenRow + open.length, Math.max(-1, ...markRows) + 1),
      paint(strip) {
        const row = (index: number): LaneStrip => ({ ...strip, top: strip.top + index * ROW, height: ROW });
        const { draft, chosen } = tagging;
        strip.pen.fillStyle = theme.colours.border;
        strip.pen.fillRect(0, strip.top + strip.height - 0.5, strip.pen.canvas.width, 0.5);
        for (const span of seen) paintBar(row(0), span, theme.colours.ghost, 0.2);
        tags.forEach((tag, i) =>
          paintTagBar(
            row(tagRows[i]),
            draft?.was === tag ? draft.now : tag,
            tagging.colourOf(tag.behaviour),
            tag === chosen,
          ),
        );
        open.forEach((one, i) => {
          const { start, end } = untilNow(one);
          const span = { ...one, start: clamp(start, life.start, life.end), end: clamp(end, life.start, life.end) };
          withOpacity(strip.pen, 0.6, () =>
            paintTagBar(row(firstOpenRow + i), span, tagging.colourOf(one.behaviour), true),
          );
        });
        marks.forEach((mark, i) =>
          paintHatched(row(markRows[i]), mark, tagging.colourOf(mark.behaviour), mark.selected),
        );
      },
      gripAt({ x, y }, xOf) {
        const row = Math.floor(y / ROW);
        const within = (reach: number) => (span: TimeSpan) =>
          x >= xOf(span.start) - reach && x <= xOf(span.end) + reach;
        const mark = marks.filter((_, i) => markRows[i] === row).find(within(1));
        if (mark?.click) return { cursor: 'pointer', press: mark.click };
        const inRow = tags.filter((_, i) => tagRows[i] === row);
        const tag = inRow.find(within(0)) ?? inRow.find(within(END_REACH));
        if (!tag) return undefined;
        const reach = Math.min(END_REACH, (xOf(tag.end) - xOf(tag.start)) / 3);
        return gripOn(
          tagging,
          tag,
          life,
          x <= xOf(tag.start) + reach ? 'start' : x >= xOf(tag.end) - reach ? 'end' : undefined,
        );
      },
    };
  });
}

/** Without an `edge`, the whole tag moves. The clock follows, so that the stage shows the moment that is chosen. */
function gripOn(tagging: Tagging, tag: Tag, life: TimeSpan, edge?: keyof TimeSpan): LaneGrip {
  const length = tag.end - tag.start;
  function moved(seconds: number): TimeSpan {
    const [start, end] = [onFrame(tag.start + seconds), onFrame(tag.end + seconds)];
    if (edge === 'start') return { end: tag.end, start: Math.max(life.start, Math.min(start, tag.end - SHORTEST)) };
    if (edge === 'end') return { start: tag.start, end: Math.min(life.end, Math.max(end, tag.start + SHORTEST)) };
    const kept = clamp(start, life.start, life.end - length);
    return { start: kept, end: kept + length };
  }
  return {
    cursor: edge ? 'ew-resize' : 'grab',
    press() {
      selection.person = tag.person;
      tagging.chosen = tag;
    },
    drag: {
      move(seconds) {
        tagging.draft = { was: tag, now: { ...tag, ...moved(seconds) } };
        clock.pause();
        if (edge) clock.seek(tagging.draft.now[edge]);
      },
      end() {
        const { draft } = tagging;
        tagging.draft = undefined;
        if (draft) tagging.replace(draft.was, draft.now);
      },
      cancel: () => (tagging.draft = undefined),
    },
  };
}

function boxOf({ xOf, top, height }: LaneStrip, { start, end }: TimeSpan): [number, number, number, number] {
  return [xOf(start), top + 1.5, Math.max(2, xOf(end) - xOf(start)), height - 3];
}

/** Black or white, whichever stands out from a #rrggbb. */
function inkOn(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 105 ? '#000' : '#fff';
}

function paintTagBar(strip: LaneStrip, tag: Tag, colour: string, isChosen: boolean): void {
  const { pen } = strip;
  const box = boxOf(strip, tag);
  pen.fillStyle = colour;
  pen.fillRect(...box);
  pen.strokeStyle = isChosen ? theme.colours.text : theme.colours.stage;
  pen.lineWidth = isChosen ? 2 : 0.5;
  pen.strokeRect(...box);
  pen.font = FONT;
  if (pen.measureText(tag.behaviour).width + 8 < box[2])
    writeText(pen, tag.behaviour, { x: box[0] + 4, y: strip.top + 12 }, inkOn(colour));
}

function paintHatched(strip: LaneStrip, span: TimeSpan, colour: string, isChosen = false): void {
  const { pen } = strip;
  const [left, top, width, height] = boxOf(strip, span);
  pen.save();
  pen.beginPath();
  pen.rect(left, top, width, height);
  pen.clip();
  pen.beginPath();
  for (let x = Math.max(0, left) - height; x < Math.min(left + width, pen.canvas.width); x += 5) {
    pen.moveTo(x, top + height);
    pen.lineTo(x + height, top);
  }
  pen.strokeStyle = colour;
  pen.lineWidth = 1;
  pen.stroke();
  pen.restore();
  pen.strokeStyle = isChosen ? theme.colours.text : colour;
  pen.lineWidth = isChosen ? 2 : 1;
  pen.strokeRect(left, top, width, height);
}
