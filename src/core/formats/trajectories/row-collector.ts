import { count, counted } from '../../facts.ts';
import { InputError } from '../../input-error.ts';
import { idOrder, SAME_TIME, type Size, type Track } from '../../trajectories/recording.ts';
import { LIMITS } from '../limits.ts';
import { quoted } from '../lines.ts';
import { idWarnings, refuseSummaryRow, usualSpelling } from './id-checks.ts';

type Traits = Pick<Track, 'id' | 'kind' | 'size'>;

export interface Collected {
  tracks: Track[];
  notes: string[];
  warnings: string[];
}

/** Gathers rows in any order into tracks. A row whose x and y are NaN starts a gap. */
export class RowCollector {
  readonly #place: string;
  readonly #people: Traits[] = [];
  readonly #indexOfId = new Map<string, number>();
  readonly #notes = new Map<string, string>();
  #repeatsAreUsual = false;
  #count = 0;
  #current = -1;
  #person = new Uint32Array(1024);
  #line = new Uint32Array(1024);
  #t = new Float64Array(1024);
  #x = new Float64Array(1024);
  #y = new Float64Array(1024);
  #facing?: Float64Array<ArrayBuffer>;

  /** `place` is what the numbers of the rows are called in a message. */
  constructor(place: 'line' | 'row' = 'line') {
    this.#place = place;
  }

  /** The times so far, to change in place. */
  get times(): Float64Array {
    return this.#t.subarray(0, this.#count);
  }

  /** For a format in which rows share positions, so that a repeat is no news. */
  expectRepeats(): void {
    this.#repeatsAreUsual = true;
  }

  add(line: number, id: string, t: number, x: number, y: number, facing = NaN): void {
    if (Math.abs(x) > LIMITS.coordinate || Math.abs(y) > LIMITS.coordinate)
      throw this.#fault(line, `the position (${x}, ${y}) is too far out to be real; correct or remove the row.`);
    if (!(Math.abs(t) <= LIMITS.time))
      throw this.#fault(line, `the time ${t} is too large to be real; give it in seconds or milliseconds.`);
    if (this.#current < 0 || this.#people[this.#current].id !== id)
      this.#current = this.#indexOfId.get(id) ?? this.#newPerson(line, id);
    if (this.#count === this.#t.length) this.#grow();
    const row = this.#count++;
    this.#person[row] = this.#current;
    this.#line[row] = line;
    this.#t[row] = t;
    this.#x[row] = x;
    this.#y[row] = y;
    if (!Number.isNaN(facing)) this.#facing ??= new Float64Array(this.#t.length).fill(NaN, 0, row);
    if (this.#facing) this.#facing[row] = facing;
  }

  /** Of the person in the row just added. The first kind and size count. */
  describe(kind: string | undefined, size?: Size): void {
    const person = this.#people[this.#current];
    if (kind !== person.kind) kind = kind?.normalize('NFC').slice(0, LIMITS.idLength);
    const line = this.#line[this.#count - 1];
    if (size && !(size.length > 0 && size.width > 0))
      throw this.#fault(
        line,
        `the size is ${size.length} by ${size.width}; make both more than 0, or leave both empty.`,
      );
    if (kind && (person.kind ??= kind) !== kind && person.kind.toLowerCase() !== kind.toLowerCase())
      this.#noteChange('kind', line, person);
    if (size && ((person.size ??= size).length !== size.length || person.size.width !== size.width))
      this.#noteChange('size', line, person);
  }

  /** Tracks are ordered by id, so that the order of the rows changes nothing. */
  finish(lastLine: number): Collected {
    if (this.#count === 0)
      throw this.#fault(lastLine, 'the file ends before its first position; it may be cut short, so get it again.');
    const repeatedLines: number[] = [];
    const tracks = this.#rowsByPerson().map((rows, person) => {
      refuseSummaryRow(this.#people[person].id, rows.length, this.#line[rows[0]]);
      return this.#trackOf(this.#people[person], rows, repeatedLines);
    });
    const notes = [...this.#notes.values()];
    if (repeatedLines.length && !this.#repeatsAreUsual) {
      const first = `${this.#place} ${repeatedLines[0]}`;
      notes.push(
        `${counted(repeatedLines.length, 'row repeats', 'rows repeat')} another exactly, and counted once (such as ${first}).`,
      );
    }
    return { tracks: sortedById(tracks), notes, warnings: idWarnings(tracks.map(({ id }) => id)) };
  }

  #fault(line: number, message: string): InputError {
    return new InputError(`${this.#place} ${line}: ${message}`);
  }

  #noteChange(trait: string, line: number, { id }: Traits): void {
    if (this.#notes.has(trait)) return;
    this.#notes.set(
      trait,
      `The ${trait} of ${quoted(id)} changes on ${this.#place} ${line}; everyone keeps their first.`,
    );
  }

  #newPerson(line: number, written: string): number {
    const id = usualSpelling(written);
    const index = this.#indexOfId.get(id) ?? this.#people.length;
    this.#indexOfId.set(written, index).set(id, index);
    if (index < this.#people.length) return index;
    if (/\p{Cc}/u.test(id))
      throw this.#fault(line, `the id ${quoted(id)} holds a line break or a control character; remove it.`);
    if (!id) throw this.#fault(line, 'the id is missing; fill it in or remove the row.');
    if (id.length > LIMITS.idLength)
      throw this.#fault(line, `the id is longer than ${LIMITS.idLength} characters; shorten it, or check the quotes.`);
    if (this.#people.length === LIMITS.people)
      throw this.#fault(
        line,
        `there are more than ${count(LIMITS.people)} people; check the id column, or split the file.`,
      );
    return this.#people.push({ id }) - 1;
  }

  /** Room that is never written to costs no memory, so a few large steps are cheapest. */
  #grow(): void {
    const grown = <Column extends Uint32Array | Float64Array>(column: Column): Column => {
      const larger = new (column.constructor as new (length: number) => Column)(4 * column.length);
      larger.set(column);
      return larger;
    };
    [this.#person, this.#line] = [this.#person, this.#line].map(grown);
    [this.#t, this.#x, this.#y] = [this.#t, this.#x, this.#y].map(grown);
    this.#facing &&= grown(this.#facing);
  }

  #rowsByPerson(): Uint32Array[] {
    const next = new Uint32Array(this.#people.length + 1);
    for (let row = 0; row < this.#count; row++) next[this.#person[row] + 1]++;
    for (let person = 1; person < next.length; person++) next[person] += next[person - 1];
    const order = new Uint32Array(this.#count);
    const rows = this.#people.map((_, person) => order.subarray(next[person], next[person + 1]));
    for (let row = 0; row < this.#count; row++) order[next[this.#person[row]]++] = row;
    return rows;
  }

  #trackOf(traits: Traits, rows: Uint32Array, repeatedLines: number[]): Track {
    const [t, x, y, line] = [this.#t, this.#x, this.#y, this.#line];
    if (rows.some((row, n) => n > 0 && t[row] < t[rows[n - 1]])) rows.sort((a, b) => t[a] - t[b] || a - b);
    let kept = 0;
    for (let n = 0, previous = -1; n < rows.length; n++) {
      const row = rows[n];
      if (previous >= 0 && t[row] - t[previous] <= SAME_TIME) {
        if (!Object.is(x[row] + 0, x[previous] + 0) || !Object.is(y[row] + 0, y[previous] + 0)) {
          const clash = `person ${quoted(traits.id)} has another position at the same time on ${this.#place} ${line[previous]}`;
          throw this.#fault(line[row], `${clash}; remove one of the two, or give it its own id.`);
        }
        repeatedLines.push(line[row]);
        continue;
      }
      previous = row;
      if (!Number.isNaN(x[row]) || (kept > 0 && !Number.isNaN(x[rows[kept - 1]]))) rows[kept++] = row;
    }
    if (kept === 0)
      throw this.#fault(
        line[rows[0]],
        `person ${quoted(traits.id)} never has a position; give them one or remove their rows.`,
      );
    if (Number.isNaN(x[rows[kept - 1]])) kept--;

    const gathered = (values: Float64Array): Float64Array => {
      const column = new Float64Array(kept);
      for (let n = 0; n < kept; n++) column[n] = values[rows[n]];
      return column;
    };
    const track: Track = { ...traits, t: gathered(t), x: gathered(x), y: gathered(y) };
    const facing = this.#facing && gathered(this.#facing);
    if (facing?.some((angle) => !Number.isNaN(angle))) track.facing = facing;
    return track;
  }
}

function sortedById(tracks: Track[]): Track[] {
  if (tracks.every(({ id }) => /^(0|[1-9]\d{0,14})$/.test(id)))
    return tracks.sort((a, b) => Number(a.id) - Number(b.id));
  return tracks.sort((a, b) => idOrder(a.id, b.id) || (a.id < b.id ? -1 : 1));
}
