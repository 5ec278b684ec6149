import type { Recording } from '../../../../core/trajectories/recording.ts';
import { type Loaded, loaded, wholeRecording } from '../../../state/loaded.svelte.ts';
import { project } from '../../../state/project.svelte.ts';

/** Milliseconds for which a recording is kept after it was last asked for. */
const KEPT = 30_000;
const recent = new Map<string, { recording: Promise<Recording>; timer: ReturnType<typeof setTimeout> }>();

/** Like `loadedRecording`, but dozens of thumbnails of one recording share one copy. */
export function sharedRecording(id: () => number | undefined): Loaded<Recording> {
  return loaded(
    () => {
      const item = project.item(id());
      return item && { id: item.id, key: `${project.path} ${item.id} ${item.revision}` };
    },
    ({ id: item, key }) => {
      const known = recent.get(key);
      clearTimeout(known?.timer);
      const recording = known?.recording ?? wholeRecording(item);
      recording.catch(() => recent.delete(key));
      recent.set(key, { recording, timer: setTimeout(() => recent.delete(key), KEPT) });
      return recording;
    },
  );
}
