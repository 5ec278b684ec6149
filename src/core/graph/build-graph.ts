import { InputError } from '../input-error.ts';
import { Perceiver } from '../perception/perceiver.ts';
import { partOf, type Progress } from '../progress.ts';
import { type Recording, secondsSeen } from '../trajectories/recording.ts';
import { checkEnoughWalking, chooseExamples } from './choose-examples.ts';
import { findDeadEnds } from './dead-ends.ts';
import { collectExamples, selectExamples, withMirrorImages } from './examples.ts';
import { type Graph, NONE, type StateIndex } from './graph.ts';
import { behaviourBitsOf, behaviourNamesOf, type Direction, partiesOf } from './labels.ts';
import type { GraphSettings } from './parameters.ts';
import { standingCompanyOf } from './standing-company.ts';
import { indexStates } from './state-index.ts';
import { stateLength } from './state.ts';

/** Before mirroring. More would not fit in memory, and usually means that times are not in seconds. */
const MOST_STEPS = 2_000_000;

export function buildGraph(
  recordings: readonly Recording[],
  settings: GraphSettings,
  progress: Progress,
  direction: Direction = {},
): Graph {
  checkNotTooLong(recordings, settings);
  const moments = collectExamples(recordings, settings, partOf(progress, 0, 0.5));
  const { chosen, ofVehicles } = chooseExamples(moments, recordings, settings, direction);
  const originals = chosen.length === moments.next.length ? moments : selectExamples(moments, chosen);
  originals.party = partiesOf(originals, recordings);
  originals.company = standingCompanyOf(originals, recordings);
  originals.behaviours = behaviourBitsOf(originals, recordings, direction);
  const all = settings.mirror ? withMirrorImages(originals, settings) : originals;
  const length = stateLength(settings);
  const perceiver = new Perceiver(settings);
  const everyExample = all.next.map((_, example) => example);
  const interacting = everyExample.filter((example) => !perceiver.isEmpty(all.states, example * length));
  const free = everyExample.filter((example) => perceiver.isEmpty(all.states, example * length));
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
    examples: selectExamples(all, kept),
    target: Int32Array.from(kept, (example) => nodeOf[all.next[example]]),
    keptBehaviours: direction.behaviours,
    deadEndsRemoved: everyExample.length - kept.length,
    behaviourNames: behaviourNamesOf(direction),
    people: recordings.map(({ tracks }) => tracks.map(({ id }) => id)),
    ofVehicles,
  };
  checkEnoughWalking(graph.examples, settings.step, direction);
  return graph;
}

export function checkNotTooLong(recordings: readonly Recording[], { step }: GraphSettings): void {
  const seconds = secondsSeen(recordings.flatMap(({ tracks }) => tracks));
  if (seconds / step <= MOST_STEPS) return;
  const hours = (time: number): number => Math.round(time / 3600);
  throw new InputError(
    `The tracks add up to ${hours(seconds)} hours and a graph holds ${hours(MOST_STEPS * step)}; check the frame rate, or use fewer recordings.`,
  );
}
