import { faultAt, notANumber, parseNumber, quoted } from '../lines.ts';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const POWERS = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, COMMA, ZERO] = [...'-.,0'].map((mark) => mark.charCodeAt(0));

/** Thousands set apart in a way that no decimal number is: 1 234,5 or 1.234,5 or 1,234,567. */
const GROUPED = [
  /^([-+−]?\d{1,3}(?:[ '’\u00a0\u202f]\d{3})+)(?:[.,](\d+))?$/,
  /^([-+−]?\d{1,3}(?:,\d{3})+)\.(\d+)$/,
  /^([-+−]?\d{1,3}(?:\.\d{3})+),(\d+)$/,
  /^([-+−]?\d{1,3}(?:(?:,\d{3}){2,}|(?:\.\d{3}){2,}))$/,
];
const EITHER_WAY = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

/** NaN for what is not a number in any country. */
export function anyNumber(text: string): number {
  const plain = parseNumber(text);
  if (!Number.isNaN(plain)) return plain;
  if (/[０-９]/.test(text)) return anyNumber(text.normalize('NFKC'));
  const [, whole, fraction = '0'] = GROUPED.map((form) => form.exec(text)).find(Boolean) ?? [];
  return whole ? parseNumber(`${whole.replace(/[^-−\d]/g, '')}.${fraction}`) : NaN;
}

/** Reads the numbers of one file. "1,234" counts as a decimal only if the file's other numbers bear that out. */
export class Numerals {
  readonly #stated?: DecimalMark;
  readonly #sure = { point: false, comma: false };
  readonly #doubtful: Partial<Record<DecimalMark, { line: number; name: string; cell: string }>> = {};

  constructor(stated?: DecimalMark) {
    this.#stated = stated;
  }

  /** Up to 15 digits divided by a power of ten round as Number() does, and need no string. */
  read(text: string, start: number, end: number, line: number, name: string): number {
    const isNegative = text.charCodeAt(start) === MINUS;
    const first = isNegative ? start + 1 : start;
    let digits = 0;
    let markAt = -1;
    let at = first;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
      else if (markAt < 0 && (code === POINT || code === COMMA)) markAt = at;
      else break;
    }
    const mark = markAt >= 0 && text.charCodeAt(markAt) === COMMA ? 'comma' : 'point';
    const isSettled =
      markAt < 0 ||
      this.#sure[mark] ||
      (this.#doubtful[mark] && end - markAt === 4 && markAt - first <= 3 && text.charCodeAt(first) > ZERO);
    if (at < end || !isSettled || end - first < (markAt < 0 ? 1 : 2) || end - first > 40)
      return this.#readSlowly(text.slice(start, end), line, name);
    if (end - first > 15) return Number(text.slice(start, end).replace(',', '.'));
    const value = markAt < 0 ? digits : digits / POWERS[end - markAt - 1];
    return isNegative ? -value : value;
  }

  #readSlowly(cell: string, line: number, name: string): number {
    const value = anyNumber(cell);
    if (!Number.isFinite(value)) throw notANumber(line, name, cell);
    const marks = cell.match(/[.,]/g) ?? [];
    const mark = marks.at(-1) === '.' ? 'point' : 'comma';
    if (marks.length === 0 || (marks.length > 1 && marks[0] === marks.at(-1))) return value;
    if (this.#stated && mark !== this.#stated) return EITHER_WAY.test(cell) ? Math.round(value * 1000) : value;
    if (this.#stated || !EITHER_WAY.test(cell)) this.#sure[mark] = true;
    else this.#doubtful[mark] ??= { line, name, cell };
    return value;
  }

  /** Call it after the last row. */
  refuseDoubt(): void {
    const [{ point, comma }, sure] = [this.#doubtful, this.#sure];
    const doubt = (!sure.comma && comma) || (!sure.point && sure.comma && point);
    if (!doubt) return;
    const readings = `${anyNumber(doubt.cell)} or ${doubt.cell.replace(/[.,]/, '')}`;
    throw faultAt(
      doubt.line,
      `${doubt.name} is ${quoted(doubt.cell)}, which may be ${readings}; choose the decimal mark (--decimal point|comma).`,
    );
  }
}
