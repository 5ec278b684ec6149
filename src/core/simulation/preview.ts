import { endOf, startOf, type Track } from '../trajectories/recording.ts';

/** Rows of one agent, without gaps. A recorded person with gaps is several agents of one id. */
export interface Stretch extends Pick<Track, 'kind' | 'size'> {
  agent: number;
  id: string;
  population: string;
  t: number[];
  x: number[];
  y: number[];
  facing?: number[];
}

/** What a run has added since the last of these. Plain JSON. */
export interface RunPartial {
  /** Seconds up to which the run can be played. */
  until: number;
  stretches: Stretch[];
}

const COLUMNS = ['t', 'x', 'y', 'facing'] as const;
/** Rows that an agent has room for at first. */
const FIRST_ROOM = 64;

/** An agent's rows so far, in columns with room for more, and the track that shows them. */
interface Growing {
  room: Partial<Record<(typeof COLUMNS)[number], Float64Array>>;
  track: Track;
}

/** Puts a run together from its partials, so that it can be played while the rest is computed. */
export class RunPreview {
  until = -Infinity;
  private readonly agents = new Map<number, Growing>();

  add({ until, stretches }: RunPartial): void {
    this.until = until;
    for (const added of stretches) {
      const known = this.agents.get(added.agent);
      const { id, population, kind, size } = added;
      const room = known?.room ?? {};
      const track = { id, population, ...(added.facing && { kind, size }), ...known?.track } as Track;
      for (const name of COLUMNS) {
        const values = added[name];
        if (!values) continue;
        const had = known?.track[name];
        const rows = (had?.length ?? 0) + values.length;
        let column = room[name];
        if (!column || column.length < rows) {
          column = room[name] = new Float64Array(Math.max(FIRST_ROOM, 2 * rows));
          if (had) column.set(had);
        }
        column.set(values, rows - values.length);
        track[name] = column.subarray(0, rows);
      }
      this.agents.set(added.agent, { room, track });
    }
  }

  tracks(): Track[] {
    return joinTracks([...this.agents].sort(([a], [b]) => a - b).map(([, { track }]) => track));
  }
}

/** One track for each id, with a gap between its parts. */
export function joinTracks(parts: readonly Track[]): Track[] {
  return [...Map.groupBy(parts, ({ id }) => id).values()].map((ofOne) =>
    ofOne.reduce((joined, part) => ({
      ...joined,
      t: Float64Array.from([...joined.t, (endOf(joined) + startOf(part)) / 2, ...part.t]),
      x: Float64Array.from([...joined.x, NaN, ...part.x]),
      y: Float64Array.from([...joined.y, NaN, ...part.y]),
      ...(joined.facing && part.facing && { facing: Float64Array.from([...joined.facing, NaN, ...part.facing]) }),
    })),
  );
}
