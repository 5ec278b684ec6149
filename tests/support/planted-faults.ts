import type { ScoredSegment } from '../../src/core/analysis/outliers.ts';
import { distance, type Point } from '../../src/core/geometry/point.ts';
import { seededRandom, shuffled } from '../../src/core/random.ts';
import { endOf, positionAt, type Recording, startOf, type Track } from '../../src/core/trajectories/recording.ts';

const SECONDS = 2;

/** Where and when a fault begins. */
interface Site {
  track: Track;
  start: number;
  /** Unit vector of the walk. */
  ahead: Point;
  /** From the person to the nearest other, in the middle of the fault. */
  toOther: Point;
  /** 1 is the usual size. */
  size: number;
}

/** Gives the spoiled position at a time at or after the start. `u` runs from 0 to 1 through the fault and stays there. */
type Fault = (site: Site, time: number, u: number, row: number) => Point;

const at = (track: Track, time: number) => positionAt(track, Math.min(Math.max(time, startOf(track)), endOf(track)))!;

function moved({ track, ahead }: Site, time: number, forward: number, left: number): Point {
  const { x, y } = at(track, time);
  return { x: x + forward * ahead.x - left * ahead.y, y: y + forward * ahead.y + left * ahead.x };
}

/** None leaves a jump behind that would give it away, unless it is one. */
const faults = {
  jump: (site, time, u) => moved(site, time, 0, u > 0.25 && u < 0.75 ? 0.7 * site.size : 0),
  shiver: (site, time, u, row) => moved(site, time, 0, u < 1 ? (row % 2 ? 0.15 : -0.15) * site.size : 0),
  sprint: (site, time, u) => moved(site, time, u * SECONDS * 2 * site.size, 0),
  loop: (site, time, u) =>
    moved(site, time, 0.7 * site.size * Math.sin(2 * Math.PI * u), 0.7 * site.size * (1 - Math.cos(2 * Math.PI * u))),
  stop: ({ track }, time, u) => at(track, time - u * SECONDS),
  backward: ({ track, size }, time, u) => at(track, time - Math.min(Math.max(0, u - 0.3), 0.4 * size) * 2 * SECONDS),
  through({ track, toOther }, time, u) {
    const { x, y } = at(track, time);
    const share = Math.sin(Math.PI * u) ** 2;
    return { x: x + share * toOther.x, y: y + share * toOther.y };
  },
} satisfies Record<string, Fault>;

type FaultName = keyof typeof faults;
export const FAULT_NAMES = Object.keys(faults) as FaultName[];

interface Planted {
  id: string;
  fault: FaultName;
  start: number;
  end: number;
}

/** Spoils two seconds of `count` people who are walking, with each of `names` in turn. */
export function plantFaults(recording: Recording, names: FaultName[], count: number, { seed = 1, size = 1 } = {}) {
  const random = seededRandom(seed);
  const tracks = [...recording.tracks];
  const planted: Planted[] = [];
  const walkedThrough = new Set<string>();
  for (const index of shuffled(random, [...tracks.keys()])) {
    const track = tracks[index];
    const spare = endOf(track) - startOf(track) - SECONDS - 3;
    if (planted.length === count || spare < 0 || track.x.some(Number.isNaN) || walkedThrough.has(track.id)) continue;
    const earliest = startOf(track) + 1.2 + random() * spare;
    const middle = track.t.find((time) => time >= earliest + SECONDS / 2)!;
    const start = middle - SECONDS / 2;
    const [from, here, to] = [start, middle, start + SECONDS].map((time) => at(track, time));
    const walked = distance(from, to);
    const fault = names[planted.length % names.length];
    const [other] = tracks
      .filter((one) => one !== track && positionAt(one, middle) && !planted.some(({ id }) => id === one.id))
      .sort((a, b) => distance(at(a, middle), here) - distance(at(b, middle), here));
    const there = other ? at(other, middle) : here;
    if (walked < 0.7 * SECONDS || (fault === 'through' && (!other || distance(here, there) > 1.5))) continue;
    if (fault === 'through') walkedThrough.add(other.id);
    const ahead = { x: (to.x - from.x) / walked, y: (to.y - from.y) / walked };
    const site = { track, start, ahead, toOther: { x: there.x - here.x, y: there.y - here.y }, size };
    const rows = Array.from(track.t, (time, row) =>
      time < start ? at(track, time) : faults[fault](site, time, Math.min(1, (time - start) / SECONDS), row),
    );
    tracks[index] = { ...track, x: Float64Array.from(rows, ({ x }) => x), y: Float64Array.from(rows, ({ y }) => y) };
    planted.push({ id: track.id, fault, start, end: start + SECONDS });
  }
  return { recording: { ...recording, tracks }, planted };
}

/**
 * `area` is under the ROC curve of people ranked by their worst segment; those who were walked through count as
 * unspoiled. `covered` is the share of the spoiled whose worst segment holds the middle of their fault.
 */
export function detection(segments: Pick<ScoredSegment, 'id' | 'start' | 'end' | 'score'>[], planted: Planted[]) {
  const worst = new Map(segments.toSorted((a, b) => a.score - b.score).map((segment) => [segment.id, segment]));
  const spoiled = planted.map(({ id }) => worst.get(id)!);
  const clean = [...worst.values()].filter((segment) => !spoiled.includes(segment));
  const wins = spoiled.reduce((sum, { score }) => sum + clean.filter((other) => other.score < score).length, 0);
  const hits = planted.filter(
    ({ start, end }, n) => spoiled[n].start <= (start + end) / 2 && spoiled[n].end >= (start + end) / 2,
  );
  return { area: wins / spoiled.length / clean.length, covered: hits.length / planted.length };
}
