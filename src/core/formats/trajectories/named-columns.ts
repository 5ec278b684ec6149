import { faultAt } from '../lines.ts';
import { plainName } from '../tables/column-names.ts';
import type { Table } from '../tables/table.ts';

/** The column with this name, however it is cased and spaced; -1 if there is none. */
export function columnNamed(table: Table | undefined, name: string): number {
  const squeezed = (text: string): string => plainName(text.replace(/-PID\d+$/i, '')).replaceAll(' ', '');
  return table?.header?.names.map(squeezed).indexOf(squeezed(name)) ?? -1;
}

export function hasNames(table: Table | undefined, names: string[]): boolean {
  return names.every((name) => columnNamed(table, name) >= 0);
}

export function requireNames(table: Table, names: string[]): number[] {
  const missing = names.filter((name) => columnNamed(table, name) < 0);
  if (missing.length === 0) return names.map((name) => columnNamed(table, name));
  throw faultAt(
    table.header?.line ?? table.firstLine,
    `the header has no column ${missing.join(' or ')}; check the format.`,
  );
}
