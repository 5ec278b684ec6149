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

/** Puts a run together from its partials, so that it can be played while the rest is computed. */
export class RunPreview {
  until = -Infinity;
  private readonly stretches = new Map<number, Stretch>();

  add({ until, stretches }: RunPartial): void {
    this.until = until;
    for (const added of stretches) {
      const known = this.stretches.get(added.agent) ?? { ...added, t: [], x: [], y: [], facing: added.facing && [] };
      for (const column of ['t', 'x', 'y', 'facing'] as const) known[column]?.push(...(added[column] ?? []));
      this.stretches.set(added.agent, known);
    }
  }

  tracks(): Track[] {
    const inOrder = [...this.stretches.values()].sort((a, b) => a.agent - b.agent);
    return joinTracks(
      inOrder.map(({ id, population, kind, size, t, x, y, facing }) => ({
        id,
        population,
        t: Float64Array.from(t),
        x: Float64Array.from(x),
        y: Float64Array.from(y),
        ...(facing && { kind, size, facing: Float64Array.from(facing) }),
      })),
    );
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
