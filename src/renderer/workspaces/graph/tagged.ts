import type { Found } from '../../../core/graph/explore/search.ts';
import type { Item } from '../../../core/project/item.ts';
import { call } from '../../state/api.ts';
import { type Loaded, loaded } from '../../state/loaded.svelte.ts';

/** Every tag of some recordings, loaded again when one of them is tagged. Call it while a component is set up. */
export function loadedTags(recordings: () => readonly Item[]): Loaded<Found[]> {
  return loaded(
    () => recordings().map(({ id, revision, digests }) => ({ id, revision, tags: digests?.tags })),
    (versions) => call('findTagged', { recordings: versions.map(({ id }) => id) }),
  );
}
