import { InputError } from '../../input-error.ts';
import { kindNamed } from '../../trajectories/kinds.ts';
import { faultAt, quoted } from '../lines.ts';
import { plainName, type Role, ROLES, rolesNamed } from './column-names.ts';
import { anyNumber } from './numerals.ts';
import type { Table } from './table.ts';

/** What the user says of the columns: a name in the header, a number from 1, or "" for none. */
export type ColumnChoices = Partial<Record<Role, string | number>>;

/** The column of each role, from 0. */
export type Mapping = Partial<Record<Role, number>>;

const MEASURES = ['facing', 'length', 'width'];

/** What the header suggests. A role that two columns could have is left open. */
export function suggestedMapping({ header, sample }: Table): Mapping {
  const named = Object.entries(rolesNamed(header?.names ?? []));
  // A heading may be "NE", and a length "long".
  const holdsWords = (column: number): boolean => {
    const cells = sample.map((row) => row[column]).filter(Boolean);
    return cells.length > 0 && cells.every((cell) => Number.isNaN(anyNumber(cell)));
  };
  const mapping: Mapping = Object.fromEntries(
    named
      .filter(([role, columns]) => columns.length === 1 && !(MEASURES.includes(role) && holdsWords(columns[0])))
      .map(([role, [column]]) => [role, column]),
  );
  const { kind, length, width } = mapping;
  // "type" and "width" are common words, which count only where the rows are about road users.
  const isKind = (column: number): boolean =>
    plainName(header?.names[column] ?? '') === 'kind' || sample.some((cells) => kindNamed(cells[column] ?? ''));
  if (kind !== undefined && !isKind(kind)) delete mapping.kind;
  if (mapping.kind === undefined || length === undefined || width === undefined) {
    delete mapping.length;
    delete mapping.width;
  }
  if (mapping.t !== undefined) delete mapping.frame;
  return mapping;
}

/** Those of id, t, x and y that have no column. A frame stands in for t. */
export function missingRoles(mapping: Mapping): Role[] {
  const needed = { id: mapping.id, t: mapping.t ?? mapping.frame, x: mapping.x, y: mapping.y };
  return ROLES.filter((role) => role in needed && needed[role as keyof typeof needed] === undefined);
}

/** The user's choices over the header's suggestions. It has an id, a time or frame, x and y. */
export function completeMapping(table: Table, choices: ColumnChoices = {}): Mapping {
  const chosen = ROLES.flatMap((role) => (role in choices ? [[role, columnOf(table, choices[role])] as const] : []));
  const taken = new Set(chosen.map(([, column]) => column));
  const suggested = Object.entries(suggestedMapping(table)).filter(
    ([role, column]) => !taken.has(column) && !(role === 't' && choices.frame),
  );
  const mapping: Mapping = Object.fromEntries([...suggested, ...chosen].filter(([, column]) => column !== undefined));
  if (mapping.t !== undefined && mapping.frame !== undefined)
    throw new InputError('both a time and a frame column are chosen; choose one.');
  const roles = ROLES.filter((role) => mapping[role] !== undefined);
  const twice = roles.filter((role) => roles.some((other) => other !== role && mapping[other] === mapping[role]));
  if (twice.length) throw new InputError(`one column is chosen for ${twice.join(' and ')}; give each its own.`);
  if ((mapping.length === undefined) !== (mapping.width === undefined))
    throw new InputError('a size needs a length and a width; choose a column for both or for neither.');
  const missing = missingRoles(mapping);
  if (missing.length) throw unmapped(table, missing);
  return mapping;
}

function columnOf({ header, width, firstLine }: Table, choice: string | number | undefined): number | undefined {
  if (choice === undefined || choice === '') return undefined;
  const names = typeof choice === 'string' ? (header?.names.map(plainName) ?? []) : [];
  const name = plainName(String(choice));
  const line = header?.line ?? firstLine;
  if (names.indexOf(name) !== names.lastIndexOf(name))
    throw faultAt(line, `two columns are called ${quoted(String(choice))}; choose one by its number.`);
  if (names.includes(name)) return names.indexOf(name);
  if (/^\d+$/.test(String(choice)) && Number(choice) >= 1 && Number(choice) <= width) return Number(choice) - 1;
  const known = header ? `${header.names.slice(0, 12).map(quoted).join(', ')}, or ` : '';
  throw faultAt(line, `there is no column ${quoted(String(choice))}; choose ${known}a number from 1 to ${width}.`);
}

function unmapped({ header, firstLine }: Table, missing: Role[]): InputError {
  const named = rolesNamed(header?.names ?? []);
  const repeated = missing.find((role) => (named[role]?.length ?? 0) > 1);
  const cure = `say which with --columns ${missing.map((role) => `${role}=${header ? 'NAME' : 'NUMBER'}`).join(',')}`;
  if (!header) return faultAt(firstLine, `no header names the columns; ${cure}.`);
  if (repeated) return faultAt(header.line, `two columns stand for ${repeated}; rename one, or ${cure}.`);
  return faultAt(header.line, `the header has no column ${missing.join(' or ')}; ${cure}.`);
}
