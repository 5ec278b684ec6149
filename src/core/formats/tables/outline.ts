import { plainName } from './column-names.ts';
import { type Mapping, suggestedMapping } from './mapping.ts';
import type { Table } from './table.ts';

/** What someone needs to see to choose a table's columns. */
export interface TableOutline {
  /** The same for files that have the same columns. */
  layout: string;
  /** Empty where there is no header. */
  names: string[];
  rows: string[][];
  suggested: Mapping;
}

const SHOWN_ROWS = 4;

export function tableOutline(table: Table): TableOutline {
  const { header, width, delimiter, sample } = table;
  const padded = (cells: string[] = []): string[] =>
    Array.from({ length: width }, (_, n) => cells[n]?.slice(0, 60) ?? '');
  return {
    layout: JSON.stringify(header ? padded(header.names).map(plainName) : [width, delimiter]),
    names: padded(header?.names),
    rows: sample.slice(0, SHOWN_ROWS).map((cells) => padded(cells)),
    suggested: suggestedMapping(table),
  };
}
