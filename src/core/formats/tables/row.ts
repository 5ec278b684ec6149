import { InputError } from '../../input-error.ts';
import { LIMITS } from '../limits.ts';
import { faultAt, lineEndsIn } from '../lines.ts';
import { Numerals } from './numerals.ts';

/** A space stands for any run of spaces and tabs. */
export const DELIMITERS = [',', ';', '|', ' ', '\t'] as const;
export type Delimiter = (typeof DELIMITERS)[number];

const [TAB, LINE_END, SPACE, QUOTE, HARD_SPACE] = [...'\t\n "\u00a0'].map((mark) => mark.charCodeAt(0));

/**
 * One row of a table at a time, quoted as in RFC 4180. It keeps only where the cells begin and end: a CSV library
 * makes a string of each, which takes most of the time on a million rows.
 */
export class Row {
  /** Where the row begins. A quoted cell may go on over more lines. */
  line = 0;
  count = 0;
  #text = '';
  #nextLine = 1;
  readonly #starts = new Int32Array(LIMITS.columns);
  readonly #ends = new Int32Array(LIMITS.columns);
  readonly #delimiter: number;
  readonly #numerals: Numerals;

  constructor(delimiter: Delimiter, numerals = new Numerals()) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#numerals = numerals;
  }

  get nextLine(): number {
    return this.#nextLine;
  }

  /** Trimmed. A column beyond the row's end is empty. */
  text(column: number): string {
    if (column >= this.count) return '';
    const cell = this.#text.slice(this.#starts[column], this.#ends[column]);
    return cell.includes('""') ? cell.replaceAll('""', '"') : cell;
  }

  isEmpty(column: number): boolean {
    return column >= this.count || this.#starts[column] === this.#ends[column];
  }

  number(column: number, name: string): number {
    return this.#numerals.read(this.#text, this.#starts[column], this.#ends[column], this.line, name);
  }

  /** How many cells there are, up to the last that is not empty. */
  get filled(): number {
    let count = this.count;
    while (count > 0 && this.isEmpty(count - 1)) count--;
    return count;
  }

  /** Passes over the line at `at`, and gives where the next begins. */
  skip(text: string, at: number): number {
    this.#nextLine++;
    return text.indexOf('\n', at) + 1 || text.length;
  }

  /** Takes the row at `at`, and gives where the next begins. */
  take(text: string, at: number): number {
    const delimiter = this.#delimiter;
    const isSpaced = delimiter === SPACE;
    this.#text = text;
    this.line = this.#nextLine++;
    for (this.count = 0; ; at++) {
      at = this.#afterPadding(at);
      let start = at;
      let end: number;
      if (at < text.length && text.charCodeAt(at) === QUOTE) {
        const closing = this.#closingQuote(at);
        start = this.#afterPadding(at + 1);
        end = closing;
        at = isSpaced ? closing + 1 : this.#afterPadding(closing + 1);
        if (at < text.length && !this.#endsCell(text.charCodeAt(at))) throw this.#openQuote();
      } else {
        while (at < text.length && !this.#endsCell(text.charCodeAt(at))) at++;
        end = at;
      }
      while (end > start && this.#isPadding(text.charCodeAt(end - 1))) end--;
      if (this.count === LIMITS.columns)
        throw faultAt(this.line, `there are more than ${LIMITS.columns} columns; keep one position a row.`);
      this.#starts[this.count] = start;
      this.#ends[this.count++] = end;
      if (at >= text.length || text.charCodeAt(at) === LINE_END) break;
    }
    if (isSpaced) this.count = this.filled;
    return at + 1;
  }

  #isPadding(code: number): boolean {
    return code === SPACE || code === HARD_SPACE || (code === TAB && this.#delimiter !== TAB);
  }

  #endsCell(code: number): boolean {
    return code === this.#delimiter || code === LINE_END || (this.#delimiter === SPACE && this.#isPadding(code));
  }

  #afterPadding(at: number): number {
    while (at < this.#text.length && this.#isPadding(this.#text.charCodeAt(at))) at++;
    return at;
  }

  #closingQuote(opening: number): number {
    const text = this.#text;
    let at = text.indexOf('"', opening + 1);
    while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
    if (at < 0) throw this.#openQuote();
    this.#nextLine += lineEndsIn(text.slice(opening, at));
    return at;
  }

  #openQuote(): Error {
    return faultAt(this.line, 'a quotation mark is not closed where its cell ends; close or remove it.');
  }
}

/** The cells of one line, up to the last that is filled. A line that is no row has none. */
export function cellsOf(row: Row, line: string): string[] {
  try {
    row.take(line, 0);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
  return Array.from({ length: row.filled }, (_, column) => row.text(column));
}
