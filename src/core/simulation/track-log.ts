import { SAME_TIME, type Track } from '../trajectories/recording.ts';
import type { Crowd } from './crowd.ts';
import { Ledger } from './ledger.ts';
import { joinTracks, type Stretch } from './preview.ts';

const PLACE = { t: Float64Array, x: Float64Array, y: Float64Array };
const FACING = { facing: Float64Array };

/** Gathers the rows of a run's tracks, cut off at the time when the run ends. */
export class TrackLog {
  private readonly crowd: Crowd;
  private readonly end: number;
  private readonly places = new Ledger(PLACE);
  /** A row for each of a vehicle's places. */
  private readonly facings = new Ledger(FACING);
  /** Time, x and y of each agent's last row; NaN before the first. */
  private readonly last: Float64Array;
  private taken = { places: 0, facings: 0 };

  constructor(crowd: Crowd, end: number) {
    this.crowd = crowd;
    this.end = end;
    this.last = new Float64Array(3 * crowd.capacity).fill(NaN);
  }

  /** Notes that the agent is at their present place at `time`. */
  add(agent: number, time: number): void {
    const { crowd, last, places, facings } = this;
    const before = last[3 * agent];
    const isFirst = Number.isNaN(before);
    const until = Math.min(time, this.end);
    if (isFirst ? time > this.end + SAME_TIME : until - before <= 2 * SAME_TIME) return;
    const cut = until < time && !isFirst ? (time - until) / (time - before) : 0;
    const row = places.add(agent);
    const { t, x, y } = places.page;
    t[row] = last[3 * agent] = until;
    x[row] = last[3 * agent + 1] = crowd.x[agent] + (cut && cut * (last[3 * agent + 1] - crowd.x[agent]));
    y[row] = last[3 * agent + 2] = crowd.y[agent] + (cut && cut * (last[3 * agent + 2] - crowd.y[agent]));
    if (crowd.length[agent] === 0) return;
    const place = facings.add(agent);
    facings.page.facing[place] = crowd.facing[agent];
  }

  /** The rows since the last call, to the millimetre. */
  takeNew(): Stretch[] {
    const rounded = (value: number): number => Math.round(value * 1000) / 1000;
    const stretches = new Map<number, Stretch>();
    this.places.forEachSince(this.taken.places, (agent, { t, x, y }, row) => {
      const stretch = stretches.get(agent) ?? { agent, ...this.who(agent), t: [], x: [], y: [] };
      stretches.set(agent, stretch);
      stretch.t.push(t[row]);
      stretch.x.push(rounded(x[row]));
      stretch.y.push(rounded(y[row]));
    });
    this.facings.forEachSince(this.taken.facings, (agent, { facing }, row) => {
      ((stretches.get(agent) as Stretch).facing ??= []).push(rounded(facing[row]));
    });
    this.taken = { places: this.places.rows, facings: this.facings.rows };
    return [...stretches.values()];
  }

  /** In the order of the cast, without those who never entered. */
  tracks(): Track[] {
    const { agents } = this.crowd;
    const { first, columns } = this.places.byAgent(agents.length);
    const turns = this.facings.byAgent(agents.length);
    const tracks = agents.map(({ size }, agent): Track => {
      const rowsOf = (column: Float64Array): Float64Array => column.subarray(first[agent], first[agent + 1]);
      return {
        ...this.who(agent),
        t: rowsOf(columns.t),
        x: rowsOf(columns.x),
        y: rowsOf(columns.y),
        ...(size && { facing: turns.columns.facing.subarray(turns.first[agent], turns.first[agent + 1]) }),
      };
    });
    return joinTracks(tracks.filter(({ t }) => t.length > 0));
  }

  private who(agent: number): Pick<Stretch, 'id' | 'population' | 'kind' | 'size'> {
    const { id, population, kind, size } = this.crowd.agents[agent];
    return size ? { id, population, kind, size } : { id, population };
  }
}
