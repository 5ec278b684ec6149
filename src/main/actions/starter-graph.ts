import type { Item } from '../../core/project/item.ts';
import type { Work } from '../jobs/work.ts';
import type { Project } from '../project/project.ts';
import { createGraph } from './graphs.ts';
import { addSyntheticStreet } from './sample.ts';
import { addSyntheticTraffic } from './synthetic-traffic.ts';

/** Examples for someone who has no recording yet: the sample's street, with `traffic` beside it if asked, and a graph of it. */
export async function createStarterGraph(
  project: Project,
  work: Work,
  { traffic, ...names }: { recording: string; graph: string; traffic?: boolean },
): Promise<Item<'graph'>> {
  const filming = { seed: 1, seconds: 300 };
  const id = traffic
    ? (await addSyntheticTraffic(() => project, work, { name: names.recording })).id
    : addSyntheticStreet(project, names.recording, await work.run('syntheticStreet', filming), filming.seed);
  return createGraph(project, work, { name: names.graph, recordings: [id] });
}
