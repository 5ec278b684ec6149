import { sumOf } from '../statistics.ts';
import type { TimeSpan } from '../trajectories/recording.ts';
import type { RecordingOutline } from './outline.ts';
import { type Columns, copyRows, emptyColumns, forEachPerson, type Rows } from './rows.ts';

/** Slice n holds the rows after `ends[n - 1]`, up to and including `ends[n]`. */
export interface Slices {
  ends: number[];
  read(n: number): Rows;
}

/** The slices that hold the rows of a span. */
export function slicesOver({ ends }: Slices, { start, end }: TimeSpan): { first: number; last: number } {
  const holding = (time: number): number => ends.findLastIndex((end, n) => end < time && n < ends.length - 1) + 1;
  return { first: holding(start), last: Math.min(holding(end), ends.length - 1) };
}

/**
 * All that places everyone during `span`: their rows within it, their last one up to its start, and their first one
 * after its end. It reads the slices of the span, and further ones only while someone lacks one of those two rows.
 */
export function windowOf(outline: RecordingOutline, slices: Slices, span: TimeSpan): Rows {
  const { starts, ends } = outline;
  const { start, end } = span;
  const hasFacing = outline.traits.some((traits) => traits.hasFacing);
  const [before, after] = [0, 1].map(() => emptyColumns(starts.length, hasFacing));
  before.t.fill(-Infinity);
  after.t.fill(Infinity);
  const within = new Uint32Array(starts.length);
  const everyone = starts.reduce<number[]>((there, entry, person) => {
    if (entry <= end && ends[person] >= start) there.push(person);
    return there;
  }, []);

  function scan(slice: Rows): Rows {
    forEachPerson(slice, (person, first, count) => {
      const from = rowAfter(slice, first, count, start);
      const until = rowAfter(slice, first, count, end);
      within[person] += until - from;
      if (from > first && slice.t[from - 1] > before.t[person]) copyRows(slice, from - 1, before, person, 1);
      if (until < first + count && slice.t[until] < after.t[person]) copyRows(slice, until, after, person, 1);
    });
    return slice;
  }
  const { first, last } = slicesOver(slices, span);
  const inner = Array.from({ length: last - first + 1 }, (_, n) => scan(slices.read(first + n)));
  const lacksBefore = (person: number): boolean => starts[person] <= start && before.t[person] === -Infinity;
  const lacksAfter = (person: number): boolean => ends[person] > end && after.t[person] === Infinity;
  for (let n = first - 1; n >= 0 && everyone.some(lacksBefore); n--) scan(slices.read(n));
  for (let n = last + 1; n < slices.ends.length && everyone.some(lacksAfter); n++) scan(slices.read(n));

  const people = Uint32Array.from(everyone);
  const has = ({ t }: Columns, person: number): number => Number(Number.isFinite(t[person]));
  const counts = people.map((person) => has(before, person) + within[person] + has(after, person));
  const rows = {
    people,
    counts,
    ...emptyColumns(sumOf(counts), hasFacing),
  };
  const next = new Uint32Array(starts.length);
  forEachPerson(rows, (person, at, count) => {
    next[person] = at + has(before, person);
    copyRows(before, person, rows, at, has(before, person));
    copyRows(after, person, rows, at + count - 1, has(after, person));
  });
  for (const slice of inner) {
    forEachPerson(slice, (person, at, count) => {
      const from = rowAfter(slice, at, count, start);
      const taken = rowAfter(slice, at, count, end) - from;
      copyRows(slice, from, rows, next[person], taken);
      next[person] += taken;
    });
  }
  return rows;
}

/** Among one person's rows, the first that is later than `time`. */
function rowAfter({ t }: Columns, first: number, count: number, time: number): number {
  let row = first;
  while (row < first + count && t[row] <= time) row++;
  return row;
}
