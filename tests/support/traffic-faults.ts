import { cornersOf, encloses } from '../../src/core/geometry/area.ts';
import { distance, type Point } from '../../src/core/geometry/point.ts';
import type { Scenario } from '../../src/core/scenario/format.ts';
import { offsetsFrom } from '../../src/core/traffic/course.ts';
import { roadNetworkOf } from '../../src/core/traffic/road-network.ts';
import { surfaceOf } from '../../src/core/traffic/road-surface.ts';
import { aspectAt } from '../../src/core/traffic/signals.ts';
import type { Recording, Track } from '../../src/core/trajectories/recording.ts';

// Judges a run from its tracks and the drawn road alone, without any of the rules that drove it.

/** Each fault says who, when and where. The rest shows that there was something to get wrong. */
export interface Verdict {
  faults: Record<'overlaps' | 'offRoad' | 'ranRed' | 'amongPeople' | 'hitPeople', string[]>;
  /** How many vehicles stood at a red light, and at a crosswalk with people on it; how many people crossed. */
  waitedAtRed: number;
  waitedForPeople: number;
  crossed: number;
  /** m/s². */
  hardestBraking: number;
}

interface Body extends Point {
  id: string;
  /** Undefined for a walker. */
  corners?: Point[];
  front: Point;
  lastFront: Point;
  heading: number;
  speed: number;
  braking: number;
}

export function judgeTraffic(scenario: Scenario, { tracks }: Recording): Verdict {
  const { asphalt, lamps } = surfaceOf(scenario);
  const stripes = roadNetworkOf(scenario).crossings.map(({ centre, crosswalk, block }) =>
    cornersOf({ centre, width: crosswalk.width, height: 2 * block.strip.halfWidth, angle: centre.heading }),
  );
  const faults: Verdict['faults'] = { overlaps: [], offRoad: [], ranRed: [], amongPeople: [], hitPeople: [] };
  const [atRed, forPeople, crossed] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let hardestBraking = 0;
  for (const [time, bodies] of bodiesByTime(tracks)) {
    const walkers = bodies.filter(({ corners }) => !corners);
    const inUse = stripes.filter(
      (ring) => walkers.filter((one) => encloses(ring, one) && crossed.add(one.id)).length > 0,
    );
    for (const body of bodies) {
      const { id, corners, front, lastFront, heading, speed } = body;
      if (!corners) continue;
      const note = (list: string[], other = ''): number =>
        list.push(`${id} ${other} at ${time} s (${body.x.toFixed(1)}, ${body.y.toFixed(1)})`);
      hardestBraking = Math.max(hardestBraking, body.braking);
      // The corners of one that has just come in lie on the very end of the road.
      const inset = corners.map(({ x, y }) => ({ x: x + 0.01 * (body.x - x), y: y + 0.01 * (body.y - y) }));
      if (inset.some((corner) => asphalt.filter((ring) => encloses(ring, corner)).length % 2 === 0))
        note(faults.offRoad);
      for (const other of bodies.filter((one) => one !== body && distance(one, body) < 13)) {
        if (other.corners ? other.id < id && overlap(corners, other.corners) : encloses(corners, other))
          note(other.corners ? faults.overlaps : faults.hitPeople, other.id);
      }
      if (inUse.some((ring) => overlap(ring, corners))) note(faults.amongPeople);
      const ahead = { x: front.x + 5 * Math.cos(heading), y: front.y + 5 * Math.sin(heading) };
      if (speed < 0.1 && inUse.some((ring) => encloses(ring, ahead))) forPeople.add(id);
      for (const lamp of lamps.filter(({ signal, phase }) => aspectAt(signal, phase, time) === 'red')) {
        const [a, b] = lamp.line;
        const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, heading: lamp.heading };
        const [now, before] = [offsetsFrom(middle, front), offsetsFrom(middle, lastFront)];
        if (Math.abs(now.aside) > distance(a, b) / 2 || Math.cos(heading - lamp.heading) < 0.5) continue;
        if (before.along < 0.2 && now.along >= 0.2) note(faults.ranRed);
        if (speed < 0.1 && now.along > -5 && now.along < 0.2) atRed.add(id);
      }
    }
  }
  return { faults, waitedAtRed: atRed.size, waitedForPeople: forPeople.size, crossed: crossed.size, hardestBraking };
}

function bodiesByTime(tracks: readonly Track[]): Map<number, Body[]> {
  const moments = new Map<number, Body[]>();
  for (const { id, t, x, y, facing, size } of tracks) {
    let last: Body | undefined;
    t.forEach((time, row) => {
      const [centre, heading, reach] = [{ x: x[row], y: y[row] }, facing?.[row] ?? 0, (size?.length ?? 0) / 2];
      const front = { x: centre.x + reach * Math.cos(heading), y: centre.y + reach * Math.sin(heading) };
      const speed = last ? distance(centre, last) / (time - t[row - 1]) : NaN;
      last = {
        ...centre,
        id,
        corners: size && cornersOf({ centre, width: size.length, height: size.width, angle: heading }),
        front,
        lastFront: last?.front ?? front,
        heading,
        speed,
        braking: ((last?.speed ?? NaN) - speed) / (time - t[row - 1]) || 0,
      };
      if (!moments.get(time)?.push(last)) moments.set(time, [last]);
    });
  }
  return moments;
}

/** Two convex rings overlap unless a side of one separates them. */
function overlap(one: Point[], other: Point[]): boolean {
  const separates = (ring: Point[], from: Point[]): boolean =>
    ring.some((a, i) => {
      const b = ring[(i + 1) % ring.length];
      return from.every(({ x, y }) => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x) < 0);
    });
  return !separates(one, other) && !separates(other, one);
}
