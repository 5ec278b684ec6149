import { between, type Point } from '../geometry/point.ts';
import { SAME_TIME, type Track } from '../trajectories/recording.ts';
import type { Entrant } from './crowd.ts';
import { joinStretches, type Stretch } from './preview.ts';

/** Gathers the rows of a run's tracks, cut off at the time when the run ends. */
export class TrackLog {
  private readonly stretches: Stretch[];
  private readonly end: number;
  /** For those with rows that `takeNew` has not given yet: the first of those rows. */
  private readonly firstNew = new Map<number, number>();

  constructor(agents: readonly Entrant[], end: number) {
    this.stretches = agents.map(({ id, population }, agent) => ({ agent, id, population, t: [], x: [], y: [] }));
    this.end = end;
  }

  add(agent: number, time: number, position: Point): void {
    const { t, x, y } = this.stretches[agent];
    const last = t.length - 1;
    const until = Math.min(time, this.end);
    if (last >= 0 ? until - t[last] <= 2 * SAME_TIME : time > this.end + SAME_TIME) return;
    const isCut = until < time && last >= 0;
    const place = isCut
      ? between({ x: x[last], y: y[last] }, position, (until - t[last]) / (time - t[last]))
      : position;
    if (!this.firstNew.has(agent)) this.firstNew.set(agent, t.length);
    t.push(until);
    x.push(place.x);
    y.push(place.y);
  }

  /** The rows since the last call, to the millimetre. */
  takeNew(): Stretch[] {
    const rounded = (values: number[]): number[] => values.map((value) => Math.round(value * 1000) / 1000);
    const taken = [...this.firstNew].map(([agent, first]) => {
      const { t, x, y, ...who } = this.stretches[agent];
      return { ...who, t: t.slice(first), x: rounded(x.slice(first)), y: rounded(y.slice(first)) };
    });
    this.firstNew.clear();
    return taken;
  }

  /** In the order of the cast, without those who never entered. */
  tracks(): Track[] {
    return joinStretches(this.stretches);
  }
}
