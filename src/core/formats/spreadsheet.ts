import { parseNumber } from './lines.ts';

// A spreadsheet runs a cell that starts with one of these. An apostrophe in front keeps it text.
const FORMULA = /^['\s]*?[=+\-@\t\r＝＋－＠]/;

export function csvCell(text: string): string {
  const inert = FORMULA.test(text) && Number.isNaN(parseNumber(text)) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Any text among the cells must have been through `csvCell`. */
export function csvLines(rows: readonly (string | number)[][]): string {
  return rows.map((cells) => `${cells.join()}\n`).join('');
}

/** Takes off the apostrophe that `csvCell` puts on. */
export function cellText(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
