import { InputError } from '../input-error.ts';
import { type Random, weightedIndex } from '../random.ts';
import type { Fill, Source } from './format.ts';
import type { Timetable } from './timetable.ts';

/** From one source in one run. More is a slip of the pen, and would use up the memory. */
const MOST_PEOPLE = 1e6;
/** A rate that has stayed at nothing through this many changes of the timetable will never rise. */
const MOST_IDLE_CHANGES = 10_000;

type Flow = Omit<Source, 'area' | 'delay'>;

export interface Arrival {
  time: number;
  /** How many come together. */
  size: number;
}

/** How many people a fill or a source with a count stands for. */
export function headCount(count: number, busyness: number): number {
  return Math.round(count * busyness);
}

/** The sizes of the parties that make up a fill. */
export function partiesOf({ count, groupSizes }: Fill, busyness: number, random: Random): number[] {
  const sizes: number[] = [];
  for (let left = headCount(count, busyness); left > 0; left -= sizes[sizes.length - 1]) {
    sizes.push(Math.min(left, 1 + weightedIndex(random, groupSizes)));
  }
  return sizes;
}

/** When parties are due at a source, up to the time `end`. The next comes when the rate has added up to its due. */
export function arrivalsAt(
  source: Flow,
  busyness: number,
  timetable: Timetable,
  end: number,
  random: Random,
): Arrival[] {
  const { groupSizes, schedule } = source;
  const last = Math.min(end, source.until ?? Infinity);
  const total = groupSizes.reduce((sum, weight) => sum + weight);
  const meanSize = groupSizes.reduce((sum, weight, i) => sum + weight * (i + 1), 0) / total;
  const edges = schedule.flatMap(({ from, until }) => [from ?? -Infinity, until ?? Infinity]);
  const dependsOnEvents = schedule.some(({ during, outside }) => during.length + outside.length > 0);
  const randomDue = (): number => -meanSize * Math.log(1 - random());

  const arrivals: Arrival[] = [];
  let left = source.count === undefined ? Infinity : headCount(source.count, busyness);
  let due = source.arrivals === 'even' ? 0 : randomDue();
  for (let time = source.from, people = 0, idle = 0; time < last && left > 0 && idle < MOST_IDLE_CHANGES;) {
    const rate = busyness * rateAt(source, timetable, time);
    const change = Math.min(
      last,
      dependsOnEvents ? timetable.nextChange(time) : Infinity,
      ...edges.filter((edge) => edge > time),
    );
    if (rate === 0 || time + due / rate >= change - 1e-9) {
      if (rate > 0) due = Math.max(0, due - rate * (change - time));
      idle = rate > 0 ? 0 : idle + 1;
      time = change;
      continue;
    }
    time += due / rate;
    const size = Math.min(left, 1 + weightedIndex(random, groupSizes));
    arrivals.push({ time, size });
    left -= size;
    people += size;
    if (people > MOST_PEOPLE) {
      throw new InputError(`"${source.name}" would send over a million people; lower its rate or shorten the run.`);
    }
    due = source.arrivals === 'even' ? size : randomDue();
  }
  return arrivals;
}

function rateAt({ schedule, rate }: Flow, timetable: Timetable, time: number): number {
  const line = schedule.find(
    (one) => time >= (one.from ?? -Infinity) && time < (one.until ?? Infinity) && timetable.holds(one, time),
  );
  return line?.rate ?? rate;
}
