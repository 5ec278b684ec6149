import { CellList } from '../geometry/cell-list.ts';
import { magnitude, wrapAngle } from '../geometry/point.ts';
import { Scenery } from '../geometry/scenery.ts';
import { Eye } from '../perception/eye.ts';
import { headingsOf } from '../perception/heading.ts';
import { TemporalPatternCoder } from '../perception/temporal-pattern.ts';
import { partOf, type Progress } from '../progress.ts';
import type { Recording } from '../trajectories/recording.ts';
import { resample, type SampledStretch } from '../trajectories/resample.ts';
import { type Examples, NONE } from './graph.ts';
import type { GraphSettings } from './parameters.ts';
import { stateLength, writeMotion } from './state.ts';

/** A stretch whose sample i becomes example `firstExample` + i. Its last sample has no action, and becomes none. */
interface Walk extends SampledStretch {
  firstExample: number;
  headings: Float64Array;
}

export function emptyExamples(count: number, settings: GraphSettings): Examples {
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

/** One example for every step of every person, and after them the mirror images. None spans a gap. */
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
  const examples = emptyExamples(settings.mirror ? 2 * count : count, settings);
  recordings.forEach((recording, index) => {
    const part = partOf(progress, index / recordings.length, (index + 1) / recordings.length);
    recordViews(examples, walks[index], new Scenery(recording.obstacles), settings, part);
    for (const walk of walks[index]) recordActions(examples, walk, index, settings);
  });
  if (settings.mirror) addMirrorImages(examples, count, settings);
  return examples;
}

function recordViews(
  { states }: Examples,
  walks: readonly Walk[],
  scenery: Scenery,
  settings: GraphSettings,
  progress: Progress,
): void {
  const eye = new Eye(settings);
  const coder = new TemporalPatternCoder(settings);
  const length = stateLength(settings);
  const queue = walks.toSorted((a, b) => a.firstStep - b.firstStep);
  const x = new Float64Array(queue.length);
  const y = new Float64Array(queue.length);
  const cells = new CellList(x, y, eye.reach);
  let present: number[] = [];
  for (let entered = 0, tick = 0; entered < queue.length || present.length > 0; tick++) {
    if (present.length === 0) tick = queue[entered].firstStep;
    while (queue[entered]?.firstStep === tick) present.push(entered++);
    for (const person of present) {
      x[person] = queue[person].x[tick - queue[person].firstStep];
      y[person] = queue[person].y[tick - queue[person].firstStep];
    }
    cells.fill(present);
    present = present.filter((person) => tick < queue[person].firstStep + queue[person].x.length - 1);
    const layout = scenery.at(tick * settings.step);
    for (const person of present) {
      const sample = tick - queue[person].firstStep;
      eye.open({ x: x[person], y: y[person] }, queue[person].headings[sample], layout);
      const seen = cells.search(person, eye.reach);
      for (let i = 0; i < seen; i++) eye.seePerson(x[cells.found[i]], y[cells.found[i]]);
      const offset = (queue[person].firstExample + sample) * length;
      if (sample === 0) coder.begin(states, offset, eye.distances);
      else coder.advance(states.copyWithin(offset, offset - length, offset), offset, eye.distances);
    }
    progress(entered / queue.length, 'Looking through each person’s eyes');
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

function addMirrorImages(examples: Examples, count: number, settings: GraphSettings): void {
  const coder = new TemporalPatternCoder(settings);
  const length = stateLength(settings);
  for (const column of Object.values(examples)) column.copyWithin(column.length / 2, 0);
  for (let image = count; image < 2 * count; image++) {
    coder.mirror(examples.states, image * length);
    examples.states[(image + 1) * length - 1] *= -1; // the bearing of the goal
    examples.left[image] *= -1;
    if (examples.next[image] !== NONE) examples.next[image] += count;
    examples.mirrored[image] = 1;
  }
}
