import type { Graph } from '../../core/graph/graph.ts';
import { graphParameters } from '../../core/graph/parameters.ts';
import { resolveSettings } from '../../core/parameters.ts';
import type { Work } from '../jobs/work.ts';
import { readBlob, writeBlob } from '../project/blobs.ts';
import type { Item } from '../../core/project/item.ts';
import { addItem, checkName, findItem, type Naming, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';

export interface GraphRequest extends Naming {
  recordings: Reference[];
  settings?: Record<string, unknown>;
}

export async function createGraph(project: Project, work: Work, request: GraphRequest): Promise<Item<'graph'>> {
  const { name, replace } = request;
  checkName(project, 'graph', request);
  const settings = resolveSettings(graphParameters, request.settings);
  const sources = [...new Set(request.recordings)].map((reference) => loadRecording(project, reference));
  const { graph, summary } = await work.run('buildGraph', {
    recordings: sources.map(({ recording }) => recording),
    settings,
  });
  const inputs = sources.map(({ item }) => ({ role: 'example' as const, item }));
  return addItem(project, { kind: 'graph', name, replace, details: { ...summary, settings }, inputs }, (id) =>
    writeBlob(project, id, 'graph', graph),
  );
}

export function loadGraph(project: Project, reference: Reference): { item: Item<'graph'>; graph: Graph } {
  const item = findItem(project, reference, ['graph']);
  const graph = readBlob<Graph>(project, item.id, 'graph');
  // Settings that are newer than the graph have their defaults.
  return { item, graph: { ...graph, settings: resolveSettings(graphParameters, graph.settings) } };
}
