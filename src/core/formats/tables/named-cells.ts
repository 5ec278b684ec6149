// For small tables other than tracks, whose columns are found by name and whose cells are wanted as text.
import type { Line } from '../lines.ts';
import { nameAndUnit } from './column-names.ts';
import { cellsOf, DELIMITERS, Row } from './row.ts';
import { eachRow, type Table } from './table.ts';

export interface Column {
  index: number;
  /** As written after the name: "x (cm)", "x [cm]", "x/cm" or "x_cm". */
  unit?: string;
}

export interface NamedHeader<Name extends string> {
  line: number;
  table: Table;
  columns: Partial<Record<Name, Column>>;
  /** A name that stands for more than one column. */
  repeated?: string;
}

/** The line that names most of the columns we need. A title may stand above it. */
export function findNamedColumns<Name extends string>(
  head: Line[],
  names: Record<Name, RegExp>,
): NamedHeader<Name> | undefined {
  const named = ({ columns }: NamedHeader<Name>): number => Object.keys(columns).length;
  return head
    .flatMap((line) =>
      DELIMITERS.filter((delimiter) => delimiter !== ' ').map((delimiter) => {
        const cells = cellsOf(new Row(delimiter), line.text);
        const header = { line: line.number, names: cells };
        const table = { delimiter, width: cells.length, header, firstLine: line.number + 1, preamble: [], sample: [] };
        return { line: line.number, table, ...columnsAmong(cells, names) };
      }),
    )
    .filter((header) => named(header) >= 2)
    .sort((a, b) => named(b) - named(a))[0];
}

function columnsAmong<Name extends string>(
  cells: string[],
  names: Record<Name, RegExp>,
): Pick<NamedHeader<Name>, 'columns' | 'repeated'> {
  const columns: NamedHeader<Name>['columns'] = {};
  let repeated: Name | undefined;
  cells.map(nameAndUnit).forEach(({ name, unit }, index) => {
    const role = (Object.keys(names) as Name[]).find((key) => names[key].test(name));
    if (role && columns[role]) repeated = role;
    if (role) columns[role] = { index, unit };
  });
  return { columns, repeated };
}

export function eachRowOfCells(
  text: string,
  { table }: NamedHeader<string>,
  visit: (line: number, cells: string[]) => void,
): void {
  eachRow(text, table, {}, (row) =>
    visit(
      row.line,
      Array.from({ length: table.width }, (_, column) => row.text(column)),
    ),
  );
}
