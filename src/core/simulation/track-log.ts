import { between, type Point } from '../geometry/point.ts';
import type { Agent } from '../scenario/scenario.ts';
import { SAME_TIME, type Track } from '../trajectories/recording.ts';

/** Gathers the rows of a run's tracks, cut off at the time when the run ends. */
export class TrackLog {
  private readonly rows: { id: string; t: number[]; x: number[]; y: number[] }[];
  private readonly end: number;

  constructor(agents: readonly Agent[], end: number) {
    this.rows = agents.map(({ id }) => ({ id, t: [], x: [], y: [] }));
    this.end = end;
  }

  add(agent: number, time: number, position: Point): void {
    const { t, x, y } = this.rows[agent];
    const last = t.length - 1;
    const until = Math.min(time, this.end);
    if (last >= 0 && until - t[last] <= 2 * SAME_TIME) return;
    const place =
      until < time ? between({ x: x[last], y: y[last] }, position, (until - t[last]) / (time - t[last])) : position;
    t.push(until);
    x.push(place.x);
    y.push(place.y);
  }

  /** In the scenario's order, without those who never entered. */
  tracks(): Track[] {
    return this.rows
      .filter(({ t }) => t.length > 0)
      .map(({ id, t, x, y }) => ({ id, t: Float64Array.from(t), x: Float64Array.from(x), y: Float64Array.from(y) }));
  }
}
