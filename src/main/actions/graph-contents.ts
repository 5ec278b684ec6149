import type { Point } from '../../core/geometry/point.ts';
import { linksFrom } from '../../core/graph/explore/atlas.ts';
import { type Place, stateAt } from '../../core/graph/explore/moments.ts';
import { type Graph, nodeOf, NONE } from '../../core/graph/graph.ts';
import { InputError } from '../../core/input-error.ts';
import { headingAfter } from '../../core/perception/heading.ts';
import type { Item } from '../../core/project/item.ts';
import { mean } from '../../core/statistics.ts';
import { findItem, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadGraph } from './graphs.ts';
import { loadRecording } from './recordings.ts';

export interface OpenGraph {
  item: Item<'graph'>;
  graph: Graph;
  /** Ids of the tracks of each source. Unknown for one of the first graphs once its sources have changed. */
  people: string[][] | undefined;
}

/** Exploring asks many small questions of one graph, whose content never changes. */
const lastOpened = new WeakMap<Project, OpenGraph>();

export function openGraph(project: Project, reference: Reference): OpenGraph {
  const item = findItem(project, reference, ['graph']);
  const last = lastOpened.get(project);
  if (last?.item.id === item.id && last.item.created === item.created) return last;
  const { graph } = loadGraph(project, item.id);
  const idsIn = ({ id }: { id: number }): string[] => loadRecording(project, id).recording.tracks.map((one) => one.id);
  const opened = { item, graph, people: graph.people ?? (item.outOfDate ? undefined : item.inputs.map(idsIn)) };
  lastOpened.set(project, opened);
  return opened;
}

/** The real moment that an example was taken from. */
export function sourceOf({ item, graph, people }: OpenGraph, example: number): Place | undefined {
  const { recording, track, time, mirrored } = graph.examples;
  const person = people?.[recording[example]]?.[track[example]];
  if (person === undefined) return undefined;
  const { id } = item.inputs[recording[example]];
  return { recording: id, person, time: time[example], mirrored: mirrored[example] === 1 };
}

/** Steps of an example's person that are shown as its action. */
const STEPS_SHOWN = 3;

export interface NodeContents {
  /** The mean of its examples' states. */
  centre: Float32Array;
  links: ReturnType<typeof linksFrom>;
  arrivingFrom: number[];
  examples: { example: number; source: Place | undefined; target: number; path: Point[] }[];
}

export function describeNode(project: Project, reference: Reference, node: number): NodeContents {
  const opened = openGraph(project, reference);
  const { graph } = opened;
  const { examples, nodes, settings, target } = graph;
  if (!(nodes.first[node] < nodes.first[node + 1]))
    throw new InputError(`The graph has no node ${node}; choose another.`);
  const members = Array.from({ length: nodes.first[node + 1] - nodes.first[node] }, (_, n) => nodes.first[node] + n);
  const states = members.map((example) => stateAt(examples, example, settings));
  const arriving = new Set<number>();
  target.forEach((to, example) => to === node && arriving.add(nodeOf(graph, example)));
  return {
    centre: states[0].map((_, i) => mean(states.map((state) => state[i]))),
    links: linksFrom(graph, node),
    arrivingFrom: [...arriving].filter((from) => from !== NONE && from !== node),
    examples: members.map((example) => ({
      example,
      source: sourceOf(opened, example),
      target: target[example],
      path: pathOf(graph, example),
    })),
  };
}

export interface Visit {
  time: number;
  node: number;
}

/** The nodes that one real person passes through. Moments that the graph does not hold are left out. */
export function nodesVisited(
  project: Project,
  reference: Reference,
  { recording, person }: Omit<Place, 'time'>,
): Visit[] {
  const { item, graph, people } = openGraph(project, reference);
  const { examples } = graph;
  const source = item.inputs.findIndex(({ id }) => id === recording);
  const track = people?.[source]?.indexOf(person);
  const visits: Visit[] = [];
  examples.track.forEach((own, example) => {
    if (own === track && examples.recording[example] === source && !examples.mirrored[example])
      visits.push({ time: examples.time[example], node: nodeOf(graph, example) });
  });
  return visits.sort((a, b) => a.time - b.time);
}

/** Metres, with x along the person's heading and y to the left of it. */
function pathOf({ examples: { forward, left, next }, settings }: Graph, start: number): Point[] {
  const path = [{ x: 0, y: 0 }];
  for (let example = start, heading = 0; example !== NONE && path.length <= STEPS_SHOWN; example = next[example]) {
    const dx = forward[example] * Math.cos(heading) - left[example] * Math.sin(heading);
    const dy = forward[example] * Math.sin(heading) + left[example] * Math.cos(heading);
    path.push({ x: path[path.length - 1].x + dx, y: path[path.length - 1].y + dy });
    heading = headingAfter(heading, dx / settings.step, dy / settings.step);
  }
  return path;
}
