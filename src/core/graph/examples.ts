import { CellList } from '../geometry/cell-list.ts';
import { magnitude, wrapAngle } from '../geometry/point.ts';
import { Scenery } from '../geometry/scenery.ts';
import { headingsOf } from '../perception/heading.ts';
import { Perceiver } from '../perception/perceiver.ts';
import { partOf, type Progress } from '../progress.ts';
import type { Recording } from '../trajectories/recording.ts';
import { resample, type SampledStretch, stayOf, velocityAtSample } from '../trajectories/resample.ts';
import { sweep } from '../trajectories/sweep.ts';
import { type Examples, NONE } from './graph.ts';
import type { GraphSettings } from './parameters.ts';
import { stateLength, writeMotion } from './state.ts';

/** A stretch whose sample i becomes example `firstExample` + i. Its last sample has no action, and becomes none. */
interface Walk extends SampledStretch {
  firstExample: number;
  headings: Float64Array;
}

function emptyExamples(count: number, settings: GraphSettings): Examples {
  return {
    states: new Float32Array(count * stateLength(settings)),
    speed: new Float32Array(count),
    forward: new Float32Array(count),
    left: new Float32Array(count),
    next: new Int32Array(count),
    recording: new Int32Array(count),
    track: new Int32Array(count),
    time: new Float64Array(count),
    mirrored: new Uint8Array(count),
  };
}

/** One example for every step of every person, in order of recording, track and time. None spans a gap. */
export function collectExamples(
  recordings: readonly Recording[],
  settings: GraphSettings,
  progress: Progress,
): Examples {
  let count = 0;
  const walks = recordings.map(({ tracks }) =>
    resample(tracks, settings.step).map((stretch): Walk => {
      const firstExample = count;
      count += stretch.x.length - 1;
      return { ...stretch, firstExample, headings: headingsOf(stretch, settings.step) };
    }),
  );
  const examples = emptyExamples(count, settings);
  recordings.forEach((recording, index) => {
    const part = partOf(progress, index / recordings.length, (index + 1) / recordings.length);
    recordViews(examples, walks[index], new Scenery(recording.obstacles), settings, part);
    for (const walk of walks[index]) recordActions(examples, walk, index, settings);
  });
  return examples;
}

function recordViews(
  { states }: Examples,
  walks: readonly Walk[],
  scenery: Scenery,
  settings: GraphSettings,
  progress: Progress,
): void {
  const perceiver = new Perceiver(settings);
  const length = stateLength(settings);
  const x = new Float64Array(walks.length);
  const y = new Float64Array(walks.length);
  const velocityX = new Float64Array(walks.length);
  const velocityY = new Float64Array(walks.length);
  const cells = new CellList(x, y, perceiver.reach);
  for (const { step, present, ages, done } of sweep(walks.map(stayOf))) {
    for (const person of present) {
      const velocity = velocityAtSample(walks[person], ages[person], settings.step);
      x[person] = walks[person].x[ages[person]];
      y[person] = walks[person].y[ages[person]];
      velocityX[person] = velocity.x;
      velocityY[person] = velocity.y;
    }
    cells.fill(present);
    const layout = scenery.at(step * settings.step);
    for (const person of present) {
      const sample = ages[person];
      if (sample === walks[person].x.length - 1) continue;
      const speed = magnitude(velocityX[person], velocityY[person]);
      perceiver.open(x[person], y[person], walks[person].headings[sample], speed, layout);
      const seen = cells.search(person, perceiver.reach);
      for (let i = 0; i < seen; i++) {
        const other = cells.found[i];
        perceiver.seePerson(x[other], y[other], velocityX[other], velocityY[other]);
      }
      const offset = (walks[person].firstExample + sample) * length;
      if (sample === 0) perceiver.begin(states, offset);
      else perceiver.advance(states.copyWithin(offset, offset - length, offset), offset);
    }
    progress(done, 'Looking through each person’s eyes');
  }
}

function recordActions(examples: Examples, walk: Walk, recording: number, settings: GraphSettings): void {
  const { x, y, headings } = walk;
  const last = x.length - 1;
  for (let i = 0; i < last; i++) {
    const example = walk.firstExample + i;
    const before = Math.max(0, i - 1);
    const speed = magnitude(x[before + 1] - x[before], y[before + 1] - y[before]) / settings.step;
    // Where a person was last seen is all that a recording says of their goal.
    const bearing = wrapAngle(Math.atan2(y[last] - y[i], x[last] - x[i]) - headings[i]);
    writeMotion(examples.states, example * stateLength(settings), speed, bearing, settings);
    const [cos, sin] = [Math.cos(headings[i]), Math.sin(headings[i])];
    examples.speed[example] = speed;
    examples.forward[example] = (x[i + 1] - x[i]) * cos + (y[i + 1] - y[i]) * sin;
    examples.left[example] = (y[i + 1] - y[i]) * cos - (x[i + 1] - x[i]) * sin;
    examples.next[example] = i + 1 < last ? example + 1 : NONE;
    examples.recording[example] = recording;
    examples.track[example] = walk.track;
    examples.time[example] = (walk.firstStep + i) * settings.step;
  }
}

/** The examples `kept`, in that order. `next` is NONE where the following one is not among them. */
export function selectExamples(all: Examples, kept: ArrayLike<number>): Examples {
  const selected = mapColumns(all, kept.length, (from, to, width) => {
    for (let place = 0; place < kept.length; place++) {
      for (let i = 0; i < width; i++) to[place * width + i] = from[kept[place] * width + i];
    }
  });
  const placeOf = new Int32Array(all.next.length).fill(NONE);
  for (let place = 0; place < kept.length; place++) placeOf[kept[place]] = place;
  return { ...selected, next: selected.next.map((example) => (example === NONE ? NONE : placeOf[example])) };
}

/** The examples, and after them their mirror images. */
export function withMirrorImages(originals: Examples, settings: GraphSettings): Examples {
  const perceiver = new Perceiver(settings);
  const length = stateLength(settings);
  const count = originals.next.length;
  const examples = mapColumns(originals, 2 * count, (from, to) => {
    to.set(from);
    to.set(from, from.length);
  });
  for (let image = count; image < 2 * count; image++) {
    perceiver.mirror(examples.states, image * length);
    examples.states[(image + 1) * length - 1] *= -1; // the bearing of the goal
    examples.left[image] *= -1;
    if (examples.next[image] !== NONE) examples.next[image] += count;
    examples.mirrored[image] = 1;
  }
  return examples;
}

type Column = Required<Examples>[keyof Examples];

/** New columns of the same types for `count` examples. `width` is the numbers that a column has for each. */
function mapColumns(
  examples: Examples,
  count: number,
  fill: (from: Column, to: Column, width: number) => void,
): Examples {
  const columns = (Object.entries(examples) as [string, Column][]).map(([name, from]) => {
    const width = from.length / (examples.next.length || 1);
    const to = new (from.constructor as new (length: number) => Column)(count * width);
    fill(from, to, width);
    return [name, to];
  });
  return Object.fromEntries(columns) as Examples;
}
