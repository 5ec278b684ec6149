import type { Track } from '../trajectories/recording.ts';

/** Rows of one agent, without gaps. A recorded person with gaps is several agents of one id. */
export interface Stretch {
  agent: number;
  id: string;
  population: string;
  t: number[];
  x: number[];
  y: number[];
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
      const known = this.stretches.get(added.agent) ?? { ...added, t: [], x: [], y: [] };
      for (const column of ['t', 'x', 'y'] as const) for (const value of added[column]) known[column].push(value);
      this.stretches.set(added.agent, known);
    }
  }

  tracks(): Track[] {
    return joinStretches([...this.stretches.values()].sort((a, b) => a.agent - b.agent));
  }
}

/** One track for each id, with a gap between its stretches. */
export function joinStretches(stretches: readonly Stretch[]): Track[] {
  const people = Map.groupBy(
    stretches.filter(({ t }) => t.length > 0),
    ({ id }) => id,
  );
  return [...people.values()].map((parts) => {
    const { id, population, t, x, y } = parts.reduce((joined, part) => ({
      ...joined,
      t: joined.t.concat((joined.t[joined.t.length - 1] + part.t[0]) / 2, part.t),
      x: joined.x.concat(NaN, part.x),
      y: joined.y.concat(NaN, part.y),
    }));
    return { id, population, t: Float64Array.from(t), x: Float64Array.from(x), y: Float64Array.from(y) };
  });
}
