import { InputError } from '../input-error.ts';
import { TemporalPatternCoder } from '../perception/temporal-pattern.ts';
import { partOf, type Progress } from '../progress.ts';
import { endOf, type Recording, startOf, stretchesOf } from '../trajectories/recording.ts';
import { findDeadEnds } from './dead-ends.ts';
import { collectExamples, emptyExamples } from './examples.ts';
import { type Examples, type Graph, NONE, type StateIndex, WALKING_SPEED } from './graph.ts';
import type { GraphSettings } from './parameters.ts';
import { indexStates } from './state-index.ts';
import { stateLength } from './state.ts';

/** Seconds, summed over all people. With less, there is nothing to choose from. */
const LEAST_WALKING = 10;
/** Before mirroring. More would not fit in memory, and usually means that times are not in seconds. */
const MOST_STEPS = 2_000_000;

export function buildGraph(recordings: readonly Recording[], settings: GraphSettings, progress: Progress): Graph {
  checkNotTooLong(recordings, settings);
  const all = collectExamples(recordings, settings, partOf(progress, 0, 0.5));
  const length = stateLength(settings);
  const coder = new TemporalPatternCoder(settings);
  const everyExample = all.next.map((_, example) => example);
  const interacting = everyExample.filter((example) => !coder.isEmpty(all.states, example * length));
  const free = everyExample.filter((example) => coder.isEmpty(all.states, example * length));
  const nodes = indexStates(all.states, length, interacting, settings.nodeSize, partOf(progress, 0.5, 0.9));
  const freeGroups = indexStates(all.states, length, free, settings.nodeSize, partOf(progress, 0.9, 1));

  const nodeCount = nodes.first.length - 1;
  const nodeOf = new Int32Array(everyExample.length).fill(NONE);
  for (let node = 0; node < nodeCount; node++) {
    for (let i = nodes.first[node]; i < nodes.first[node + 1]; i++) nodeOf[interacting[i]] = node;
  }
  const isDead = findDeadEnds(all.next, nodeOf, nodeCount);

  const kept: number[] = [];
  const keepLiving = (index: StateIndex, members: Int32Array): StateIndex => ({
    ...index,
    first: index.first.map((end, group) => {
      for (let i = index.first[group - 1] ?? 0; i < end; i++) if (!isDead[members[i]]) kept.push(members[i]);
      return kept.length;
    }),
  });
  const graph: Graph = {
    settings,
    nodes: keepLiving(nodes, interacting),
    interactionFree: keepLiving(freeGroups, free),
    examples: selectExamples(all, kept, settings),
    target: Int32Array.from(kept, (example) => nodeOf[all.next[example]]),
    deadEndsRemoved: everyExample.length - kept.length,
  };
  checkEnoughWalking(graph);
  return graph;
}

function selectExamples(all: Examples, kept: readonly number[], settings: GraphSettings): Examples {
  const selected = emptyExamples(kept.length, settings);
  for (const name of Object.keys(all) as (keyof Examples)[]) {
    const [from, to] = [all[name], selected[name]];
    const width = from.length / all.next.length;
    kept.forEach((example, place) => {
      for (let i = 0; i < width; i++) to[place * width + i] = from[example * width + i];
    });
  }
  const placeOf = new Int32Array(all.next.length).fill(NONE);
  kept.forEach((example, place) => (placeOf[example] = place));
  return { ...selected, next: selected.next.map((example) => placeOf[example]) };
}

function checkNotTooLong(recordings: readonly Recording[], { step }: GraphSettings): void {
  const stretches = recordings.flatMap(({ tracks }) => tracks.flatMap(stretchesOf));
  const seconds = stretches.reduce((sum, stretch) => sum + endOf(stretch) - startOf(stretch), 0);
  if (seconds / step <= MOST_STEPS) return;
  const hours = (time: number): number => Math.round(time / 3600);
  throw new InputError(
    `The tracks add up to ${hours(seconds)} hours and a graph holds ${hours(MOST_STEPS * step)}; check the frame rate, or use fewer recordings.`,
  );
}

function checkEnoughWalking({ examples: { speed, mirrored }, settings }: Graph): void {
  const seconds = speed.filter((value, i) => value >= WALKING_SPEED && !mirrored[i]).length * settings.step;
  if (seconds >= LEAST_WALKING) return;
  throw new InputError(
    `There are only ${Math.floor(seconds)} s of walking to learn from and a graph needs ${LEAST_WALKING} s; add more people, longer tracks or another recording, and check the unit and frame rate.`,
  );
}
