import { distance } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import type { Parameters, Settings } from '../parameters.ts';
import type { Progress } from '../progress.ts';
import type { Footage } from '../tracking/picture.ts';
import { type Background, plateNear } from './background.ts';
import { Crowd, hasLeft, isLost } from './crowd.ts';
import { followParameters } from './follow.ts';
import { centreOf, type Sighting, statureOf } from './sighting.ts';
import { type Footstep, footstepOf, sightingsAlong } from './trail.ts';
import { viewAgainstPlate } from './view.ts';
import type { Walker } from './walker.ts';

export const findParameters = {
  shortest: {
    label: 'Shortest track',
    help: 'People seen for less time than this are not proposed.',
    default: 1.5,
    unit: 's',
    min: 0,
    max: 60,
  },
  patience: { ...followParameters.patience, help: 'How long a person may stay hidden before their track ends.' },
} satisfies Parameters;

const SEEN = 0.4;
const ADMIT_SECONDS = 0.1;
/** In statures. Whatever never goes further than this is a flag, a branch or a change in the scene. */
const LEAST_TRAVEL = 1;

/** Proposes a track for everyone who walks through the video, in order of appearance. Each has every frame of its span. */
export async function findPeople(
  footage: Footage,
  background: Background,
  settings: Settings<typeof findParameters>,
  progress: Progress,
): Promise<Sighting[][]> {
  if (!background.fixedCamera) {
    throw new InputError(
      'Finding people needs a fixed camera, and this one moves; box each person and follow them instead.',
    );
  }
  const { personSize, occluders } = background;
  if (!personSize) return [];
  const { times } = footage;
  const [{ width, height }] = background.plates;
  const crowd = new Crowd();
  const trails = new Map<Walker, Footstep[]>();
  const tracks: Sighting[][] = [];
  const finish = (walker: Walker, trail: Footstep[]): void => {
    const seen = trail.slice(0, trail.findLastIndex((step) => step.confidence >= SEEN) + 1);
    tracks.push(sightingsAlong(seen, footage.width / width));
    trails.delete(walker);
  };
  let admitted = -Infinity;
  for await (const { frame, picture } of footage.pictures(0, times.length - 1, { width })) {
    const view = viewAgainstPlate(picture, plateNear(background, frame), occluders);
    if (frame > 0) crowd.advance(view, Math.max(1e-3, times[frame] - times[frame - 1]));
    crowd.walkers = crowd.walkers.filter((walker) => !isLost(walker, settings.patience) && !hasLeft(walker, view));
    for (const [walker, trail] of trails) if (!crowd.walkers.includes(walker)) finish(walker, trail);
    if (times[frame] - admitted >= 0.99 * ADMIT_SECONDS) {
      crowd.admit(view, { x: 0, y: 0, width, height }, personSize);
      admitted = times[frame];
    }
    for (const walker of crowd.walkers) {
      if (!trails.has(walker)) trails.set(walker, []);
      trails.get(walker)?.push(footstepOf(walker, frame));
    }
    progress((frame + 1) / times.length, 'Finding people');
  }
  for (const [walker, trail] of trails) finish(walker, trail);
  const isPerson = (track: Sighting[]): boolean =>
    times[track[track.length - 1].frame] - times[track[0].frame] >= settings.shortest &&
    track.some(({ box }) => distance(centreOf(box), centreOf(track[0].box)) > LEAST_TRAVEL * statureOf(box));
  return tracks.filter(isPerson).sort((a, b) => a[0].frame - b[0].frame);
}
