import type { Point } from '../../../core/geometry/point.ts';
import type { Settings } from '../../../core/parameters.ts';
import { placeAt } from '../../../core/tracking/interpolation.ts';
import type { Interpolation, Kind, Person, Place } from '../../../core/tracking/person.ts';
import { clock } from '../../state/clock.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import type { Frames } from '../../video/frames.svelte.ts';
import type { VideoDocument } from '../../video/video-document.svelte.ts';

/** How the user likes to work. It holds from one video to the next. */
export const habits = $state({
  /** Frames to go forward after each mark. */
  advance: 0,
  kind: 'walker' as Kind,
  interpolation: 'linear' as Interpolation,
  magnifier: true,
  grid: false,
  topView: false,
  followSettings: {} as Settings,
});

/** What the tools, commands and panels of the Track workspace share. */
export class Tracking {
  readonly video: VideoDocument;
  readonly frames: Frames;
  /** Where the mouse or the keyboard's crosshair last was, in pixels. */
  cursor = $state.raw<Point & { byKeyboard: boolean }>();
  /** A person as they are in the middle of a drag. */
  draft = $state.raw<Person>();

  constructor(video: VideoDocument, frames: Frames) {
    this.video = video;
    this.frames = frames;
  }

  /** The frame on the stage, to which a click belongs. It can lag behind the clock's. */
  get shownFrame(): number {
    return this.frames.shown?.frame ?? clock.frame;
  }

  get person(): Person | undefined {
    return this.video.person(selection.person);
  }

  placeOf(person: Person | undefined, frame = clock.frame): Place | undefined {
    return person && placeAt(person, frame, this.video.times);
  }

  /** Saves edited people. `label` goes after "Undo". */
  save(label: string, ...people: Person[]): void {
    this.video.commit(label, { people });
  }

  goTo(frame: number, person = selection.person): void {
    selection.person = person;
    clock.pause();
    clock.seekFrame(frame);
  }
}
