import { InputError } from '../input-error.ts';
import type { GroundPoint } from './plane.ts';

const COLUMNS = ['u', 'v', 'x', 'y'];

/**
 * Rows of `u,v,x,y`: a pixel, then metres. A header may put the columns in any order and add others. Semicolons or
 * tabs may separate them, and then allow decimal commas; so may spaces.
 */
export function readGroundPoints(text: string): GroundPoint[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ text: line.trim(), number: index + 1 }))
    .filter((line) => /[^\s,;]/.test(line.text) && !line.text.startsWith('#'));
  const separator = [';', '\t', ','].find((candidate) => lines[0]?.text.includes(candidate)) ?? /\s+/;
  // A separator between quotes belongs to its cell, as in a column of names.
  const cellsOf = (line: string): string[] =>
    line
      .replace(/"([^"]*)"/g, (_, quoted: string) => quoted.trim().replaceAll(',', '.').replace(/[;\s]/g, '_'))
      .split(separator)
      .map((cell) => cell.trim().toLowerCase().replace(',', '.'));

  const header = cellsOf(lines[0]?.text ?? '');
  const hasHeader = COLUMNS.every((name) => header.includes(name));
  const columns = COLUMNS.map((name, index) => (hasHeader ? header.indexOf(name) : index));
  const points = lines.slice(hasHeader ? 1 : 0).map((line) => {
    const cells = cellsOf(line.text);
    const [u, v, x, y] = columns.map((column) => Number(cells[column] || NaN));
    if (![u, v, x, y].every(Number.isFinite) || (!hasHeader && cells.length > 4)) {
      throw new InputError(`Line ${line.number} is not a ground point; give four numbers under the header u,v,x,y.`);
    }
    return { pixel: { x: u, y: v }, ground: { x, y } };
  });
  if (points.length === 0) throw new InputError('The file has no ground points; give one on each line as u,v,x,y.');
  return points;
}
