import type { RecordingOutline, Traits } from '../../core/playback/outline.ts';
import { type Lane, paintBar } from '../timeline/lanes.ts';

/** A lane for each person, in order of entry, from their first row to their last. */
export function outlineLanes(
  { ids, starts, ends, traits, traitsOf }: RecordingOutline,
  colourOf: (id: string, traits: Traits) => string,
): Lane[] {
  // One function for all, since there may be 100,000 lanes.
  function paint(this: Lane & { person: number }, strip: Parameters<Lane['paint']>[0]): void {
    paintBar(strip, this, colourOf(this.id, traits[traitsOf[this.person]]));
  }
  return ids
    .map((id, person) => ({ id, person, start: starts[person], end: ends[person], paint }))
    .sort((a, b) => a.start - b.start);
}
