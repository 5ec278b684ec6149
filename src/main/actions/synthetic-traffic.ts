import type { Item } from '../../core/project/item.ts';
import { summariseRecording } from '../../core/trajectories/summary.ts';
import type { Work } from '../jobs/work.ts';
import { checkNameText, type Naming } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { addRecording } from './recordings.ts';

interface TrafficRequest extends Naming {
  seed?: number;
}

/** A made-up recording of walkers, bicycles, tricycles and cars, for someone who has no examples of those. */
export async function addSyntheticTraffic(
  project: () => Project,
  work: Work,
  { name, replace, seed = 1 }: TrafficRequest,
): Promise<Item<'recording'>> {
  checkNameText(name);
  const recording = await work.run('syntheticTraffic', { seed, seconds: 300 });
  const source = `Footfall's generator of traffic, seed ${seed}`;
  return addRecording(project(), { name, replace }, recording, {
    ...summariseRecording(recording),
    source,
    synthetic: true,
  });
}
