import { SAME_TIME, type TimeSpan } from '../trajectories/recording.ts';

/** The time that any of the spans covers, as spans in order that do not touch. */
export function unionOf(spans: readonly TimeSpan[]): TimeSpan[] {
  const union: TimeSpan[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = union.at(-1);
    if (last && start <= last.end + SAME_TIME) last.end = Math.max(last.end, end);
    else union.push({ start, end });
  }
  return union;
}

/** The time that both cover. Neither may overlap itself. */
export function overlapOf(some: readonly TimeSpan[], others: readonly TimeSpan[]): TimeSpan[] {
  return some.flatMap((one) =>
    others
      .map((other) => ({ start: Math.max(one.start, other.start), end: Math.min(one.end, other.end) }))
      .filter(({ start, end }) => end > start),
  );
}

export function secondsIn(spans: readonly TimeSpan[]): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** A row for each span, so that none in a row overlap. The longest choose first, so a new short one moves no other. */
export function stackedRows(spans: readonly TimeSpan[]): number[] {
  const rows = new Array<number>(spans.length);
  const placed: TimeSpan[][] = [];
  const lengthOf = (index: number): number => spans[index].end - spans[index].start;
  for (const index of [...spans.keys()].sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const { start, end } = spans[index];
    const free = placed.findIndex((row) =>
      row.every((other) => other.end <= start + SAME_TIME || other.start >= end - SAME_TIME),
    );
    rows[index] = free < 0 ? placed.length : free;
    (placed[rows[index]] ??= []).push(spans[index]);
  }
  return rows;
}
