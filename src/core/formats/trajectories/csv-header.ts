import Papa from 'papaparse';
import type { Line } from '../lines.ts';

const NAMES = {
  id: /^(id|(person|ped|pedestrian|agent|track)[ _]?(id)?)$/,
  t: /^(t|time|seconds|timestamp)$/,
  frame: /^(frame|frame[ _]?(id|number))$/,
  x: /^(x|pos[ _]?x)$/,
  y: /^(y|pos[ _]?y)$/,
  kind: /^kind$/,
  facing: /^facing$/,
  length: /^length$/,
  width: /^width$/,
};

export interface Column {
  index: number;
  /** As written after the name: "x (cm)", "x [cm]", "x/cm" or "x_cm". */
  unit?: string;
}

export type Columns = Partial<Record<keyof typeof NAMES, Column>>;

export interface CsvHeader {
  line: number;
  delimiter: string;
  columns: Columns;
  /** A name that stands for more than one column. */
  repeated?: string;
}

/** The line that names most of the columns we need. A title may stand above it. */
export function findHeader(head: Line[]): CsvHeader | undefined {
  const named = ({ columns }: CsvHeader): number => Object.keys(columns).length;
  const candidates = head.flatMap((line) => [',', ';', '\t', '|'].map((delimiter) => headerFrom(line, delimiter)));
  return candidates.filter((header) => named(header) >= 2).sort((a, b) => named(b) - named(a))[0];
}

function headerFrom(line: Line, delimiter: string): CsvHeader {
  const cells = Papa.parse<string[]>(line.text, { delimiter }).data[0] ?? [];
  const header: CsvHeader = { line: line.number, delimiter, columns: {} };
  cells.forEach((cell, index) => {
    const whole = cell.trim().replace(/^"|"$/g, '').toLowerCase();
    const parts = /^(.+?)\s*(?:[([/]\s*([a-z°]+)\s*[)\]]?|_(m|cm|mm|ft|px|s|ms))$/.exec(whole);
    const found = Object.entries(NAMES).find(([, pattern]) => pattern.test(parts?.[1] ?? whole));
    if (!found) return;
    const name = found[0] as keyof Columns;
    if (header.columns[name]) header.repeated = name;
    header.columns[name] = { index, unit: parts?.[2] ?? parts?.[3] };
  });
  return header;
}
