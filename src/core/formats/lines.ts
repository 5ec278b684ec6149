import { InputError } from '../input-error.ts';
import { LIMITS } from './limits.ts';

export interface Line {
  /** Counts from 1, as editors do. */
  number: number;
  text: string;
}

/** Decoded text, with "\n" line ends. A large file comes in pieces that end with a line, and can be gone through again. */
export type Text = string | Iterable<string>;

export function piecesOf(text: Text): Iterable<string> {
  return typeof text === 'string' ? [text] : text;
}

/** The lines that are not blank, trimmed. */
export function* linesOf(text: Text): Generator<Line> {
  let number = 1;
  for (const piece of piecesOf(text)) {
    for (let start = 0; start < piece.length; number++) {
      const found = piece.indexOf('\n', start);
      const end = found < 0 ? piece.length : found;
      const trimmed = piece.slice(start, end).trim();
      if (trimmed) yield { number, text: trimmed };
      start = end + 1;
    }
  }
}

export function lineEndsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export function firstLines(text: Text, count: number): Line[] {
  const lines: Line[] = [];
  for (const line of linesOf(text)) if (lines.push(line) === count) break;
  return lines;
}

export function faultAt(line: number, message: string): InputError {
  return new InputError(`line ${line}: ${message}`);
}

export function quoted(text: string): string {
  // A control character from a file could steer the terminal that shows the message.
  return `"${text.slice(0, 40).replace(/\p{Cc}/gu, ' ')}${text.length > 40 ? '…' : ''}"`;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Accepts a decimal comma and a typographic minus. NaN for all else, including the hexadecimal that Number() takes. */
export function parseNumber(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const plain = text.replace(',', '.').replace('−', '-');
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

export function numberAt(line: number, name: string, text: string): number {
  const value = parseNumber(text);
  if (Number.isFinite(value)) return value;
  throw notANumber(line, name, text);
}

export function notANumber(line: number, name: string, text: string): InputError {
  return faultAt(
    line,
    text ? `${name} is ${quoted(text)}; make it a number.` : `${name} is missing; fill it in or remove the row.`,
  );
}

export function fieldsOf(text: string): string[] {
  const fields = text.split(/\s+/);
  return text.includes('"') ? fields.map((field) => field.replace(/^"(.*)"$/, '$1')) : fields;
}

/** Reads a line that must hold exactly the named numbers. */
export function numbersAt(line: Line, names: readonly string[]): number[] {
  const fields = fieldsOf(line.text);
  if (fields.length !== names.length) {
    const cure = fields.length < names.length ? 'the file may be cut short, so get it again' : 'check the format';
    throw faultAt(
      line.number,
      `expected ${names.length} values (${names.join(' ')}) but found ${fields.length}; ${cure}.`,
    );
  }
  return fields.map((field, column) => {
    const value = numberAt(line.number, names[column], field);
    if (Math.abs(value) <= LIMITS.coordinate) return value;
    throw faultAt(line.number, `${names[column]} is ${value}, too large to be real; correct it.`);
  });
}

/** Rounds away float noise, and writes no trailing zeros. */
export function decimal(value: number, places: number): string {
  return String(Number(value.toFixed(places)));
}
