import { untrack } from 'svelte';
import { type Classification, pendingSuggestions } from '../../../../core/behaviour/classifier/review.ts';
import { tagKey } from '../../../../core/behaviour/tag-edits.ts';
import type { Suggestion, Tag } from '../../../../core/behaviour/tag.ts';
import { counted } from '../../../../core/facts.ts';
import { call } from '../../../state/api.ts';
import { clock } from '../../../state/clock.svelte.ts';
import { edits } from '../../../state/edits.ts';
import { attempt, notices } from '../../../state/notices.svelte.ts';
import { project } from '../../../state/project.svelte.ts';
import { selection } from '../../../state/selection.svelte.ts';
import type { Tagging } from '../tagging.svelte.ts';

export const PANEL = 'Classify';

export function percentSure({ confidence }: Suggestion): number {
  return Math.round(100 * confidence);
}

/** A recording's suggestions, and the walk through them. Make it while a component is set up. */
export class Review {
  readonly #tagging: Tagging;
  stored = $state.raw<Classification>();
  #stamp: string | undefined;
  #rejected = $state.raw<Tag[]>([]);
  #unsaved = 0;
  #visited = $state<string>();

  readonly tracksChanged = $derived.by(
    () => Boolean(this.stored) && this.stored?.revision !== this.#tagging.item.revision,
  );
  /** Least certain first. */
  readonly queue = $derived.by(() => {
    const { tags, behaviours } = this.#tagging;
    const known = this.stored?.suggestions.filter(({ behaviour }) => behaviours.some(({ name }) => name === behaviour));
    return known && !this.tracksChanged ? pendingSuggestions(known, tags, this.#rejected) : [];
  });
  readonly #found = $derived(this.#visited ? this.queue.find((one) => tagKey(one) === this.#visited) : undefined);
  /** The review ends when the user selects someone else or leaves the panel, and their keys then tag as before. */
  readonly current = $derived.by(() =>
    this.#tagging.panel === PANEL && selection.people.length === 1 && selection.person === this.#found?.person
      ? this.#found
      : undefined,
  );

  constructor(tagging: Tagging) {
    this.#tagging = tagging;
    const recording = untrack(() => tagging.item.id);
    $effect(() => {
      if (!project.app) return;
      let isWanted = true;
      untrack(() => this.#catchUp(recording, () => isWanted));
      return () => (isWanted = false);
    });
    $effect(() => {
      if (!this.current) return;
      clock.loop = this.current;
      return () => (clock.loop = undefined);
    });
  }

  visit(suggestion: Suggestion): void {
    this.#visited = tagKey(suggestion);
    this.#tagging.panel = PANEL;
    this.#tagging.goTo([suggestion.person], suggestion.start);
  }

  /** With nothing under review, it begins at the least certain. */
  step(by: 1 | -1): void {
    const { queue, current } = this;
    this.visit(queue[current ? (queue.indexOf(current) + by + queue.length) % queue.length : 0]);
  }

  /** With another behaviour than the suggested one, it is a correction. */
  accept(suggestion: Suggestion, behaviour = suggestion.behaviour): void {
    const { person, start, end } = suggestion;
    const label = `${behaviour === suggestion.behaviour ? 'accept' : 'correct to'} "${behaviour}" for person ${person}`;
    this.#settle(suggestion, () => this.#tagging.commit(label, { add: [{ person, start, end, behaviour }] }));
  }

  acceptAll(suggestions: readonly Suggestion[]): void {
    const add = suggestions.map(({ person, start, end, behaviour }) => ({ person, start, end, behaviour }));
    this.#tagging.commit(`accept ${counted(add.length, 'suggestion')}`, { add });
  }

  reject(suggestion: Suggestion): void {
    this.#settle(suggestion, () => (this.#rejected = [...this.#rejected, suggestion]));
    const request = { recording: this.#tagging.item.id, tag: suggestion };
    this.#unsaved++;
    void attempt(() => edits.inTurn(() => call('rejectSuggestion', request).finally(() => this.#unsaved--))).then(() =>
      this.#catchUp(request.recording, () => true),
    );
  }

  /** The one that takes its place in the queue comes next. */
  #settle(suggestion: Suggestion, decide: () => void): void {
    const place = this.queue.indexOf(suggestion);
    decide();
    const next = this.queue[place] ?? this.queue[0];
    if (next) this.visit(next);
    else notices.show('Every suggestion has been reviewed.');
  }

  #catchUp(recording: number, isWanted: () => boolean): void {
    const read = async (): Promise<void> => {
      if (!isWanted()) return;
      const { stamp, classification, rejected } = await call('suggestions', { recording, known: this.#stamp });
      if (stamp !== this.#stamp) [this.#stamp, this.stored] = [stamp, classification];
      if (this.#unsaved === 0 && JSON.stringify(rejected) !== JSON.stringify(this.#rejected)) this.#rejected = rejected;
    };
    // The tags are read at the same moments, and report a recording that cannot be read.
    edits.inTurn(read).catch(() => undefined);
  }
}
