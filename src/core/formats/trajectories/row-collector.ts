import { SAME_TIME, type Size, type Track } from '../../trajectories/recording.ts';
import { faultAt, quoted } from '../lines.ts';

interface Rows {
  kind?: string;
  size?: Size;
  line: number[];
  t: number[];
  x: number[];
  y: number[];
  facing: number[];
}

/** Far beyond any map grid in millimetres, and small enough that squares stay exact to the centimetre. */
const LARGEST_COORDINATE = 1e11;

/** Gathers rows in any order into tracks. A row whose x and y are NaN starts a gap. */
export class RowCollector {
  readonly #people = new Map<string, Rows>();

  add(line: number, id: string, t: number, x: number, y: number, facing = NaN, kind?: string, size?: Size): void {
    if (Math.abs(x) > LARGEST_COORDINATE || Math.abs(y) > LARGEST_COORDINATE) {
      throw faultAt(line, `the position (${x}, ${y}) is too far out to be real; correct or remove the row.`);
    }
    let rows = this.#people.get(id);
    if (!rows) this.#people.set(id, (rows = { line: [], t: [], x: [], y: [], facing: [] }));
    if (kind) rows.kind ??= kind;
    if (size) rows.size ??= size;
    rows.line.push(line);
    rows.t.push(t);
    rows.x.push(x);
    rows.y.push(y);
    rows.facing.push(facing);
  }

  /** Tracks are ordered by id, so that the order of the rows changes nothing. */
  finish(lastLine: number): { tracks: Track[]; notes: string[] } {
    const repeatedLines: number[] = [];
    const byId = new Intl.Collator('en', { numeric: true }).compare;
    const tracks = [...this.#people]
      .sort(([a], [b]) => byId(a, b))
      .map(([id, rows]) => trackOf(id, rows, repeatedLines));
    if (tracks.length === 0)
      throw faultAt(lastLine, 'the file ends before its first position; it may be cut short, so get it again.');
    const note = `${repeatedLines.length} rows repeat another row exactly and were read once (such as line ${repeatedLines[0]}).`;
    return { tracks, notes: repeatedLines.length ? [note] : [] };
  }
}

function trackOf(id: string, rows: Rows, repeatedLines: number[]): Track {
  const kept: number[] = [];
  for (const row of rows.t.map((_, index) => index).sort((a, b) => rows.t[a] - rows.t[b])) {
    const previous = kept.at(-1);
    if (previous !== undefined && rows.t[row] - rows.t[previous] <= SAME_TIME) {
      const same = (values: number[]): boolean => Object.is(values[row] + 0, values[previous] + 0);
      if (!same(rows.x) || !same(rows.y)) {
        const clash = `person ${quoted(id)} has another position at the same time on line ${rows.line[previous]}`;
        throw faultAt(rows.line[row], `${clash}; remove one of the two, or give it its own id.`);
      }
      repeatedLines.push(rows.line[row]);
    } else if (!Number.isNaN(rows.x[row]) || (previous !== undefined && !Number.isNaN(rows.x[previous])))
      kept.push(row);
  }
  if (kept.length === 0)
    throw faultAt(rows.line[0], `person ${quoted(id)} never has a position; give them one or remove their rows.`);
  if (Number.isNaN(rows.x[kept[kept.length - 1]])) kept.pop();

  const column = (values: number[]): Float64Array => new Float64Array(kept.length).map((_, i) => values[kept[i]]);
  const track: Track = { id, t: column(rows.t), x: column(rows.x), y: column(rows.y) };
  if (rows.kind) track.kind = rows.kind;
  if (rows.size) track.size = rows.size;
  if (rows.facing.some((angle) => !Number.isNaN(angle))) track.facing = column(rows.facing);
  return track;
}
