import { count } from '../../core/facts.ts';
import type { JudgedTrace } from '../../core/graph/explore/coverage.ts';
import { type Place, stateAt } from '../../core/graph/explore/moments.ts';
import { InputError } from '../../core/input-error.ts';
import type { Weighed } from '../../core/simulation/trace.ts';
import type { Work } from '../jobs/work.ts';
import { findItem, lostInputOf } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { openGraph, sourceOf } from './graph-contents.ts';
import { loadRecording } from './recordings.ts';
import { explainStep, loadTrace } from './traces.ts';

/** The state of every step is held at once, and that of more would not fit in memory. */
const MOST_ROWS = 2_000_000;

/** A run's choices, and how far each was from the examples of its population's graph. */
export async function traceRun(project: Project, work: Work, id: number): Promise<JudgedTrace> {
  const run = findItem(project, id, ['run']);
  const lost = lostInputOf(project, run, 'graph');
  if (lost) throw new InputError(`Its graph "${lost.name}" was deleted or replaced; undo that, or simulate it again.`);
  if (run.details.rows > MOST_ROWS)
    throw new InputError(`It has over ${count(MOST_ROWS)} steps; simulate a shorter time or fewer agents.`);
  const { graphs: ids, ...trace } = await loadTrace(project, work, id);
  const used = [...Map.groupBy(Object.keys(ids), (population) => ids[population])].map(([graphId, populations]) => ({
    ...openGraph(project, graphId),
    populations,
  }));
  const { recording } = loadRecording(project, id);
  const { usual, ...judged } = await work.run('noveltyOfRun', { run: recording, trace, graphs: used });
  const graphs = used.map(({ item, graph }, index) => ({ id: item.id, settings: graph.settings, usual: usual[index] }));
  return { trace, graphs, ...judged };
}

export interface WeighedStep {
  edges: (Weighed & { isTaken: boolean; source: Place | undefined })[];
  /** The agent's, and that of the person whose step they took. */
  state: Float32Array;
  exampleState: Float32Array;
}

/** The edges of one choice, the cheapest first, each with the real moment that it came from. */
export async function weighedEdges(
  project: Project,
  work: Work,
  request: { run: number; graph: number; person: string; time: number },
): Promise<WeighedStep> {
  const { weighed, example, state } = await explainStep(project, work, request);
  const opened = openGraph(project, request.graph);
  const ranked = weighed.toSorted((a, b) => a.cost - b.cost);
  // One example can be weighed more than once, turned another way.
  const taken = ranked.find((edge) => edge.example === example);
  return {
    edges: ranked.map((edge) => ({ ...edge, isTaken: edge === taken, source: sourceOf(opened, edge.example) })),
    state: Float32Array.from(state),
    exampleState: stateAt(opened.graph.examples, example, opened.graph.settings).slice(),
  };
}
