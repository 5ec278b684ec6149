import { requireBehaviour } from '../../core/behaviour/behaviours.ts';
import type { Graph } from '../../core/graph/graph.ts';
import type { Episode } from '../../core/graph/labels.ts';
import { graphParameters } from '../../core/graph/parameters.ts';
import { resolveSettings } from '../../core/parameters.ts';
import type { Work } from '../jobs/work.ts';
import { readBlob, writeBlob } from '../project/blobs.ts';
import { ANNOTATIONS, type Item } from '../../core/project/item.ts';
import { addItem, checkName, findItem, type Naming, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';
import { loadBehaviours, loadTags } from './tags.ts';

/** `recording` is an id. */
export type RecordedEpisode = Episode & { recording: number };

export interface GraphRequest extends Naming {
  recordings: Reference[];
  /** With either of these, only what they name becomes examples. */
  behaviours?: string[];
  episodes?: RecordedEpisode[];
  settings?: Record<string, unknown>;
}

export async function createGraph(project: Project, work: Work, request: GraphRequest): Promise<Item<'graph'>> {
  const { name, replace } = request;
  checkName(project, 'graph', request);
  const settings = resolveSettings(graphParameters, request.settings);
  const sources = [...new Set(request.recordings)].map((reference) => loadRecording(project, reference));
  const behaviours = request.behaviours?.map((given) => requireBehaviour(loadBehaviours(project), given).name);
  const { episodes } = request;
  const { graph, summary } = await work.run('buildGraph', {
    recordings: sources.map(({ recording }) => recording),
    settings,
    tags: sources.map(({ item }) => loadTags(project, item.id)),
    behaviours: [...new Set(behaviours)],
    episodes: episodes && sources.map(({ item }) => episodes.filter(({ recording }) => recording === item.id)),
  });
  const inputs = sources.map(({ item }) => ({ role: 'example' as const, item, uses: [...ANNOTATIONS] }));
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
