import { faultAt, fieldsOf, type Line, linesOf, numbersAt, parseNumber } from '../lines.ts';
import type { FileContent } from './format.ts';
import { RowCollector } from './row-collector.ts';

const isComment = (line: Line): boolean => line.text.startsWith('#');

/** Mostly numbers, so that a first row with one spoilt value is an error and not a heading. */
function isData(line: Line): boolean {
  const values = fieldsOf(line.text).map(parseNumber);
  return !isComment(line) && (!Number.isNaN(values[0]) || values.filter(Number.isNaN).length < values.length / 2);
}

/** The first lines of numbers, below any title or comment. */
export function leadingRows(head: Line[]): number[][] {
  return head.filter(isData).map((line) => fieldsOf(line.text).map(parseNumber));
}

/**
 * Reads lines of numbers whose columns include frame, id, x and y. Lines of words may stand above them.
 * `onRow` sees each row, for a format that needs its other columns.
 */
export function readNumberTable(text: string, columns: string[], onRow?: (values: number[]) => void): FileContent {
  const [frame, id, x, y] = ['frame', 'id', 'x', 'y'].map((name) => columns.indexOf(name));
  const rows = new RowCollector();
  const titles: number[] = [];
  let lastLine = 1;
  let started = false;
  for (const line of linesOf(text)) {
    lastLine = line.number;
    if (isComment(line)) continue;
    started ||= isData(line);
    if (!started) {
      titles.push(line.number);
      continue;
    }
    const values = numbersAt(line, columns);
    if (!Number.isInteger(values[id])) {
      throw faultAt(
        line.number,
        `the id ${values[id]} is not whole, so the columns are not "${columns.join(' ')}"; choose another format.`,
      );
    }
    rows.add(line.number, String(values[id]), values[frame], values[x], values[y]);
    onRow?.(values);
  }
  const { tracks, notes } = rows.finish(lastLine);
  if (titles.length) notes.push(`Everything up to line ${titles.at(-1)} was taken as a heading.`);
  return { tracks, clock: 'frames', notes };
}
