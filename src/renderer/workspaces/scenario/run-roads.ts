import type { Item } from '../../../core/project/item.ts';
import { type RoadSurface, surfaceOf } from '../../../core/traffic/road-surface.ts';
import { call } from '../../state/api.ts';
import { type Loaded, loaded, versionOf } from '../../state/loaded.svelte.ts';
import { project } from '../../state/project.svelte.ts';

/** The roads of a run's scenario, while that is as it was for the run. Call it while a component is set up. */
export function loadedRoads(item: () => Item | undefined): Loaded<RoadSurface> {
  const scenarioOf = (run: Item | undefined): Item | undefined =>
    run?.kind === 'run' && !run.outOfDate ? project.inputOf(run, 'scenario') : undefined;
  return loaded(
    () => versionOf(scenarioOf(item())),
    async ({ id }) => surfaceOf(await call('scenario', { item: id })),
  );
}
