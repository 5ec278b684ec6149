import { usualMismatch } from '../../core/graph/explore/coverage.ts';
import { stateAt } from '../../core/graph/explore/moments.ts';
import type { GraphSettings } from '../../core/graph/parameters.ts';
import { InputError } from '../../core/input-error.ts';
import type { Work } from '../jobs/work.ts';
import { findItem, listItems } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { openGraph, sourceOf } from './graph-contents.ts';
import { explainStep, loadTrace } from './traces.ts';

/** A run's choices, with what is needed of each population's graph to judge them. */
export async function traceRun(project: Project, work: Work, id: number) {
  const run = findItem(project, id, ['run']);
  const present = new Set(listItems(project).map((item) => item.id));
  const lost = run.inputs.find((input) => input.role === 'graph' && !present.has(input.id));
  if (lost) throw new InputError(`Its graph "${lost.name}" was deleted or replaced; undo that, or simulate it again.`);
  const { graphs: ids, ...trace } = await loadTrace(project, work, id);
  const graphs: { id: number; populations: string[]; settings: GraphSettings; usual: number }[] = [];
  for (const [graphId, populations] of Map.groupBy(Object.keys(ids), (population) => ids[population])) {
    const { graph } = openGraph(project, graphId);
    graphs.push({ id: graphId, populations, settings: graph.settings, usual: usualMismatch(graph) });
  }
  return { trace, graphs };
}

/** The edges of one choice, the cheapest first, each with the real moment that it came from. */
export async function weighedEdges(
  project: Project,
  work: Work,
  request: { run: number; graph: number; person: string; time: number },
) {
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
