import type { Item } from '../../core/project/item.ts';
import type { Work } from '../jobs/work.ts';
import type { Project } from '../project/project.ts';
import { createGraph } from './graphs.ts';
import { addSyntheticStreet } from './sample.ts';

/** Examples for someone who has no recording yet: the sample's street, and a graph of it. */
export async function createStarterGraph(
  project: Project,
  work: Work,
  names: { recording: string; graph: string },
): Promise<Item<'graph'>> {
  const { id } = await addSyntheticStreet(project, work, names.recording, 1, 300);
  return createGraph(project, work, { name: names.graph, recordings: [id] });
}
