import type { Track } from '../trajectories/recording.ts';
import type { RecordingOutline } from './outline.ts';

export type Columns = Pick<Track, 't' | 'x' | 'y' | 'facing'>;

/** `counts[i]` rows of person `people[i]`, one person after another. */
export interface Rows extends Columns {
  people: Uint32Array;
  counts: Uint32Array;
}

export function emptyColumns(rows: number, facing: boolean): Columns {
  const column = (): Float64Array => new Float64Array(rows);
  return { t: column(), x: column(), y: column(), ...(facing && { facing: column() }) };
}

/** Row by row, as making a view for each few rows would take longer. */
export function copyRows(source: Columns, from: number, target: Columns, to: number, count: number): void {
  const { t, x, y, facing } = source;
  for (let i = 0; i < count; i++) {
    target.t[to + i] = t[from + i];
    target.x[to + i] = x[from + i];
    target.y[to + i] = y[from + i];
  }
  if (facing && target.facing) for (let i = 0; i < count; i++) target.facing[to + i] = facing[from + i];
}

/** `visit` gets each person, with the first of their rows and the number of them. */
export function forEachPerson(
  { people, counts }: Rows,
  visit: (person: number, first: number, count: number) => void,
): void {
  for (let i = 0, first = 0; i < people.length; first += counts[i++]) visit(people[i], first, counts[i]);
}

/** Views of the rows. A track must begin and end with a position, so a gap at either end is left out. */
export function tracksIn(rows: Rows, { ids, traits, traitsOf, starts, ends }: RecordingOutline): Track[] {
  const { t, x, y, facing } = rows;
  const tracks: Track[] = [];
  forEachPerson(rows, (person, first, count) => {
    let end = first + count;
    while (first < end && Number.isNaN(x[first])) first++;
    while (first < end && Number.isNaN(x[end - 1])) end--;
    if (first === end) return;
    const { kind, size, population, hasFacing } = traits[traitsOf[person]];
    tracks.push({
      id: ids[person],
      kind,
      size,
      population,
      t: t.subarray(first, end),
      x: x.subarray(first, end),
      y: y.subarray(first, end),
      facing: hasFacing ? facing?.subarray(first, end) : undefined,
      isPart: t[first] > starts[person] || t[end - 1] < ends[person],
    });
  });
  return tracks;
}
