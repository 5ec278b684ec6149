import type { Layout } from '../../geometry/layout.ts';
import { distance, magnitude, type Point } from '../../geometry/point.ts';
import { Scenery } from '../../geometry/scenery.ts';
import { WALKING_SPEED } from '../../graph/graph.ts';
import { seededRandom, shuffled } from '../../random.ts';
import { median } from '../../statistics.ts';
import { kindOf } from '../../trajectories/kinds.ts';
import type { Recording } from '../../trajectories/recording.ts';
import { resample, type SampledStretch, velocityAtSample } from '../../trajectories/resample.ts';
import { nextVelocity } from './energy.ts';
import type { LtaSettings } from './parameters.ts';
import { SIGHT, Situation } from './situation.ts';

/** Seconds for which a person is handed over to the model. */
export const EPISODE_SECONDS = 2.4;
/** Of a longer recording, a fixed random choice is taken. */
const MOST_EPISODES = 1000;
/** Metres from the last sight of a person within which its direction says nothing. */
const NEAR_GOAL = 1;
/** The cosine of the widest bearing. Someone who heads farther off is not making for where they were last seen. */
const BOUND_FOR = 0.5;
/** Metres by which the model's walker may stray and still see everyone in sight. */
const STRAYING = 1;

interface Bystander extends Point {
  velocity: Point;
  isCompanion: boolean;
}

/** A few steps of one recorded person, with everyone around them as they really went. */
export interface Episode {
  /** An index into the recording's tracks. */
  track: number;
  velocity: Point;
  goal: Point;
  pace: number;
  layout: Layout;
  /** Where they were before each step, and after the last. */
  path: Point[];
  bystanders: Bystander[][];
}

const positionAt = ({ x, y }: SampledStretch, sample: number): Point => ({ x: x[sample], y: y[sample] });

/** The stretches in which someone walks on with a clear way to where they were last seen. */
export function episodesOf({ tracks, obstacles, groups }: Recording, step: number): Episode[] {
  const steps = Math.round(EPISODE_SECONDS / step);
  const scenery = new Scenery(obstacles);
  const walks = resample(tracks, step);
  const groupOf = new Map(groups.flatMap((ids, group) => ids.map((id) => [id, group])));
  const starts = walks
    .filter(({ track }) => kindOf(tracks[track]) === 'walker')
    .flatMap((walk) => {
      const speeds = walk.x.map((_, sample) => speedOf(velocityAtSample(walk, sample, step)));
      const pace = median(speeds.filter((speed) => speed >= WALKING_SPEED));
      const goal = positionAt(walk, walk.x.length - 1);
      const found = [];
      for (let first = 1; first + steps < walk.x.length; first += Math.ceil(steps / 2)) {
        const [from, velocity] = [positionAt(walk, first), velocityAtSample(walk, first, step)];
        const toward = (velocity.x * (goal.x - from.x) + velocity.y * (goal.y - from.y)) / distance(from, goal);
        if (speeds[first] < WALKING_SPEED || !(toward >= BOUND_FOR * speeds[first])) continue;
        if (distance(positionAt(walk, first + steps), goal) < NEAR_GOAL) continue;
        const layout = scenery.at((walk.firstStep + first) * step);
        if (layout.isClear(from, goal, 1e-6)) found.push({ walk, first, velocity, goal, pace, layout });
      }
      return found;
    });

  return shuffled(seededRandom(1), starts)
    .slice(0, MOST_EPISODES)
    .map(({ walk, first, ...given }) => {
      const path = Array.from({ length: steps + 1 }, (_, i) => positionAt(walk, first + i));
      const group = groupOf.get(tracks[walk.track].id) ?? NaN;
      const bystanders = path.slice(0, -1).map((place, i) => {
        const around: Bystander[] = [];
        for (const other of walks) {
          const sample = walk.firstStep + first + i - other.firstStep;
          if (other === walk || sample < 0 || sample >= other.x.length) continue;
          const { x, y } = positionAt(other, sample);
          if (magnitude(x - place.x, y - place.y) > SIGHT + STRAYING) continue;
          const isCompanion = groupOf.get(tracks[other.track].id) === group;
          around.push({ x, y, velocity: velocityAtSample(other, sample, step), isCompanion });
        }
        return around;
      });
      return { track: walk.track, ...given, path, bystanders };
    });
}

/** Metres by which the model misses the real person after each step of each episode: x, y, x, y… */
export function missesOf(episodes: readonly Episode[], settings: LtaSettings): number[] {
  const misses: number[] = [];
  for (const { goal, pace, layout, path, bystanders, velocity: initial } of episodes) {
    let [position, velocity] = [path[0], initial];
    bystanders.forEach((around, i) => {
      const situation = new Situation(velocity, { x: goal.x - position.x, y: goal.y - position.y }, pace);
      for (const { x, y, velocity: theirs, isCompanion } of around) {
        situation.notice(x - position.x, y - position.y, theirs.x, theirs.y, 0, isCompanion);
      }
      situation.noticeWalls(layout, position);
      velocity = nextVelocity(situation, settings);
      position = { x: position.x + velocity.x * settings.step, y: position.y + velocity.y * settings.step };
      misses.push(position.x - path[i + 1].x, position.y - path[i + 1].y);
    });
  }
  return misses;
}

function speedOf({ x, y }: Point): number {
  return magnitude(x, y);
}
