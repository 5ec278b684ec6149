import { clock } from '../../../state/clock.svelte.ts';
import type { Pointer } from '../../../stage/tool.ts';
import type { Assistant } from '../assistant.svelte.ts';
import { habits, type Tracking } from '../tracking.svelte.ts';
import { personHandles } from './person-handles.ts';
import type { TrackTool } from './track-tool.ts';

/** Tracking by hand: each click is a keyframe. */
export function markTool(tracking: Tracking, assistant: Assistant, pixel: () => number): TrackTool {
  function click({ x, y }: Pointer): void {
    const frame = tracking.shownFrame;
    assistant.mark(tracking.person, frame, { x, y });
    if (habits.advance) clock.seekFrame(frame + habits.advance);
  }
  return {
    cursor: 'crosshair',
    click,
    get hint() {
      const mark = tracking.video.marking;
      const { person } = tracking;
      return person
        ? `Click the ${mark} of person ${person.id} to place a keyframe, or drag a mark to correct it. N starts a new person. I J K L and Enter aim and click.`
        : `Click someone's ${mark} to start a new person, or click a mark to select its person. I J K L and Enter aim and click.`;
    },
    get handles() {
      return personHandles(tracking, assistant, pixel(), click);
    },
  };
}
