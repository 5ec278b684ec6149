import { markingOf } from '../../core/calibration/calibration.ts';
import type { Size } from '../../core/calibration/lens.ts';
import { InputError } from '../../core/input-error.ts';
import type { Person } from '../../core/tracking/person.ts';
import { changedContent, NO_CONTENT, trySolving, type VideoChange } from '../../core/tracking/video-content.ts';
import { call } from '../state/api.ts';
import { edits } from '../state/edits.ts';
import { notices } from '../state/notices.svelte.ts';

/** A video's people and calibration. An edit shows at once and is saved behind; if that fails, it is taken back. */
export class VideoDocument {
  readonly id: number;
  readonly size: Size;
  /** Seconds at each frame. Empty until the document has loaded. */
  times = $state.raw<Float64Array>(new Float64Array());
  /** Rises with each edit made here, and each change that comes from elsewhere, such as undo. */
  version = 0;
  /** Called when the content has changed by any other way than `commit`. */
  onOutsideChange?: () => void;
  #content = $state.raw(NO_CONTENT);
  #stamps: Record<string, string> = {};
  #revision?: number;
  /** Rises when the content is replaced from the file, which outdates every edit that is still waiting. */
  #generation = 0;
  #unsaved = 0;

  readonly people = $derived(this.#content.people);
  readonly obstacles = $derived(this.#content.obstacles);
  readonly calibration = $derived(this.#content.calibration);
  readonly marking = $derived(markingOf(this.calibration));
  readonly #solution = $derived.by(() => trySolving(this.calibration, this.size));
  readonly solved = $derived(this.#solution.solved);
  readonly calibrationProblem = $derived(this.#solution.problem);

  constructor(id: number, { width, height }: Size) {
    this.id = id;
    this.size = { width, height };
  }

  person(id: string | undefined): Person | undefined {
    return this.people.find((person) => person.id === id);
  }

  /** `amend` makes it one step of undo with the edit before. */
  commit(label: string, change: VideoChange, amend = false): void {
    const generation = this.#generation;
    this.#unsaved++;
    this.#content = changedContent(this.#content, change);
    this.version++;
    const save = async (): Promise<void> => {
      try {
        if (generation !== this.#generation)
          throw new InputError(`The video changed just then, so "${label}" was not done; do it again.`);
        const saved = await call('editVideo', { video: this.id, label, change, amend, revision: this.#revision });
        [this.#revision, this.#stamps] = [saved.revision, saved.stamps];
        if (change.fps !== undefined) this.times = await call('videoTimes', { video: this.id });
      } catch (error) {
        notices.report(error);
        if (generation === this.#generation) await this.#read({ afresh: true });
      } finally {
        this.#unsaved--;
      }
    };
    edits.inTurn(save).catch((error) => notices.report(error));
  }

  /** Catches up with the file, whose video has this revision. */
  sync(revision: number): Promise<void> {
    return edits.inTurn(async () => (revision === this.#revision ? undefined : this.#read({ afresh: false })));
  }

  async #read({ afresh }: { afresh: boolean }): Promise<void> {
    const { revision, change, stamps } = await call('videoChanges', {
      video: this.id,
      stamps: afresh ? {} : this.#stamps,
    });
    const isSame = !afresh && this.times.length > 0 && JSON.stringify(stamps) === JSON.stringify(this.#stamps);
    this.#revision = revision;
    if (isSame) return;
    // Edits that are still waiting will be refused, so what they have shown must go too.
    if (!afresh && this.#unsaved > 0) return this.#read({ afresh: true });
    const needsTimes = afresh || this.times.length === 0 || change.fps !== undefined;
    const times = needsTimes ? await call('videoTimes', { video: this.id }) : this.times;
    this.#content = changedContent(afresh ? NO_CONTENT : this.#content, change);
    [this.times, this.#stamps] = [times, stamps];
    this.#generation++;
    this.version++;
    this.onOutsideChange?.();
  }
}
