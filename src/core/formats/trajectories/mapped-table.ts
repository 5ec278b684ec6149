import { wrapAngle } from '../../geometry/point.ts';
import { median, sorted } from '../../statistics.ts';
import { kindNamed } from '../../trajectories/kinds.ts';
import type { Track } from '../../trajectories/recording.ts';
import { travelHeadings } from '../../trajectories/travel-headings.ts';
import { faultAt, quoted } from '../lines.ts';
import { cellText } from '../spreadsheet.ts';
import { Clock, countFromEarliest, isClockTime } from '../tables/clock.ts';
import { nameAndUnit, type Role } from '../tables/column-names.ts';
import { completeMapping, type Mapping, suggestedMapping } from '../tables/mapping.ts';
import { anyNumber } from '../tables/numerals.ts';
import { eachRow, type Table } from '../tables/table.ts';
import {
  type AngleUnit,
  angleUnitNamed,
  METRES_PER_UNIT,
  RADIANS_PER_UNIT,
  SECONDS_PER_UNIT,
  timeUnitNamed,
  unitNamed,
} from '../units.ts';
import type { FileContent, LayoutFacts, Source, TrajectoryFormat } from './format.ts';
import { NO_VALUE } from './id-checks.ts';
import { requireTable, statedRate, statedUnit } from './number-table.ts';
import { RowCollector } from './row-collector.ts';

export const otherTable: TrajectoryFormat = {
  label: 'Other table',
  extension: 'txt',
  isMapped: true,
  recognises: ({ table }) => table !== undefined && table.width >= 4,
  read: readMappedTable,
};

/** Reads any table with one position a row. The unit of length is stated only if the header gives one. */
export function readMappedTable(source: Source, facts: LayoutFacts): FileContent {
  const table = requireTable(source);
  const mapping = completeMapping(table, facts.columns);
  const heading = (role: Role): { name: string; unit?: string } => headingOf(table, mapping, role);
  const headerLine = table.header?.line ?? table.firstLine;
  if (heading('x').unit !== heading('y').unit)
    throw faultAt(headerLine, 'x and y have different units; give both in one.');

  const content = readRows(source, table, mapping, facts);
  const { tracks, notes } = content;
  const [lengthUnit, widthUnit] = [heading('length'), heading('width')].map(({ unit }) => unit && unitNamed(unit));
  const sizeUnit = lengthUnit || widthUnit;
  for (const { size } of tracks) {
    if (!size || !sizeUnit) continue;
    size.length *= METRES_PER_UNIT[sizeUnit];
    size.width *= METRES_PER_UNIT[widthUnit || sizeUnit];
  }
  if (heading('kind').name !== 'kind')
    for (const track of tracks) if (track.kind) track.kind = kindNamed(track.kind) ?? track.kind;
  const { name, unit: angleWord = name === 'facing' ? 'deg' : '' } = heading('facing');
  notes.push(...facingInRadians(tracks, facts.angleUnit ?? angleUnitNamed(angleWord)));
  notes.push(...unknownKinds(tracks), ...unusedColumns(table, mapping));

  const lengthWord = heading('x').unit;
  const unit = lengthWord && unitNamed(lengthWord);
  return {
    ...content,
    sizesInMetres: Boolean(sizeUnit),
    fps: content.clock === 'frames' ? statedRate(table) : undefined,
    unit: unit ? { value: unit, source: 'from the header' } : lengthWord ? undefined : statedUnit(table),
  };
}

/** Whether the positions are the columns that the header calls x and y, with no word of a unit. */
export function hasPlainPositions(table: Table, { columns }: LayoutFacts): boolean {
  const [mapping, suggested] = [completeMapping(table, columns), suggestedMapping(table)];
  return mapping.x === suggested.x && mapping.y === suggested.y && !headingOf(table, mapping, 'x').unit;
}

function headingOf({ header }: Table, mapping: Mapping, role: Role): { name: string; unit?: string } {
  return nameAndUnit(header?.names[mapping[role] ?? -1] ?? '');
}

function readRows({ text }: Source, table: Table, mapping: Mapping, facts: LayoutFacts): FileContent {
  const { id = 0, x = 0, y = 0, t, frame = 0, kind, facing, length, width = 0 } = mapping;
  const clock = t !== undefined && isClockTime(table.sample[0]?.[t] ?? '') ? new Clock() : undefined;
  const statedWord = headingOf(table, mapping, 't').unit;
  if (t !== undefined && !(statedWord ?? facts.timeUnit)) refuseDayNumbers(table, t);
  const timeWord = statedWord ?? 's';
  const timeUnit = facts.timeUnit ?? timeUnitNamed(clock ? 's' : timeWord);
  if (!timeUnit)
    throw faultAt(table.header?.line ?? 1, `time is in ${quoted(timeWord)}; give it in s, ms or min (--time-unit).`);
  const secondsPerUnit = SECONDS_PER_UNIT[timeUnit];

  const rows = new RowCollector();
  const { lastLine, notes } = eachRow(text, table, { decimal: facts.decimal }, (row) => {
    const isGap = row.isEmpty(x) && row.isEmpty(y);
    const time =
      t === undefined
        ? row.number(frame, 'frame')
        : (clock?.seconds(row.line, row.text(t)) ?? row.number(t, 't') * secondsPerUnit);
    rows.add(
      row.line,
      cellText(row.text(id)),
      time,
      isGap ? NaN : row.number(x, 'x'),
      isGap ? NaN : row.number(y, 'y'),
      facing === undefined || row.isEmpty(facing) || NO_VALUE.test(row.text(facing))
        ? NaN
        : row.number(facing, 'facing'),
    );
    const hasSize = length !== undefined && !(row.isEmpty(length) && row.isEmpty(width));
    if (kind === undefined && !hasSize) return;
    rows.describe(
      kind === undefined ? undefined : cellText(row.text(kind)),
      hasSize ? { length: row.number(length, 'length'), width: row.number(width, 'width') } : undefined,
    );
  });
  if (clock) notes.push(...clock.settle(rows.times));
  else if (timeUnit === 'day') notes.push(countFromEarliest(rows.times, 1e3));
  const collected = rows.finish(lastLine);
  return { ...collected, notes: [...notes, ...collected.notes], clock: t === undefined ? 'frames' : 'seconds' };
}

/** A spreadsheet keeps a date as days since 1900, so its rows seem less than a millisecond apart. */
function refuseDayNumbers({ sample, firstLine }: Table, column: number): void {
  const times = sorted([...new Set(sample.map((cells) => anyNumber(cells[column] ?? '')))]);
  if (!(times[0] > 30_000 && times[0] < 70_000 && times[1] - times[0] < 1e-3)) return;
  throw faultAt(
    firstLine,
    `the time ${times[0]} may be a spreadsheet's count of days; say whether it is days or seconds (--time-unit day|s).`,
  );
}

/** Radians. A heading in the right unit lies this close to the direction of travel, half of the time. */
const AGREEMENT = 0.35;

/** Converts in place. An unstated unit is the one in which the angles point the way that people go. */
function facingInRadians(tracks: Track[], stated: AngleUnit | undefined): string[] {
  const faced = tracks.filter(({ facing }) => facing);
  if (faced.length === 0) return [];
  const unit = stated ?? agreeingUnit(faced.slice(0, 200));
  for (const track of faced) {
    if (unit) track.facing = track.facing?.map((angle) => angle * RADIANS_PER_UNIT[unit]);
    else delete track.facing;
  }
  if (stated) return [];
  return unit
    ? [`Headings in ${unit}, as the directions of travel show.`]
    : [
        'The headings follow the tracks neither as degrees nor as radians and were left out; give their unit (--angle-unit).',
      ];
}

function agreeingUnit(tracks: Track[]): AngleUnit | undefined {
  const pairs = tracks.flatMap((track) => {
    const travel = travelHeadings(track, 1);
    return Array.from(track.facing?.subarray(0, 500) ?? [], (angle, row) => [angle, travel[row]]);
  });
  const known = pairs.filter(([angle, travel]) => !Number.isNaN(angle + travel));
  const miss = (unit: AngleUnit): number =>
    median(known.map(([angle, travel]) => Math.abs(wrapAngle(angle * RADIANS_PER_UNIT[unit] - travel))));
  // Both agree where everyone goes along +x, but hardly any heading in degrees keeps within a third of a degree.
  return (['rad', 'deg'] as const).find((unit) => miss(unit) < AGREEMENT);
}

export function unknownKinds(tracks: Track[]): string[] {
  const labels = [...new Set(tracks.flatMap(({ kind }) => (kind && !kindNamed(kind) ? [kind] : [])))];
  return labels.length ? [`Kinds that Footfall does not know count as walkers: ${listed(labels)}.`] : [];
}

function unusedColumns({ header }: Table, mapping: Mapping): string[] {
  const used = new Set(Object.values(mapping));
  const unused = header?.names.filter((name, column) => name && !used.has(column)) ?? [];
  return unused.length ? [`Columns that were not used: ${listed(unused)}.`] : [];
}

function listed(names: string[]): string {
  return `${names.slice(0, 8).map(quoted).join(', ')}${names.length > 8 ? ` and ${names.length - 8} more` : ''}`;
}
