import { untrack } from 'svelte';
import { lifeOf, type Presence } from '../../../core/behaviour/presence.ts';
import { type TagChange, tagKey, withinTrack } from '../../../core/behaviour/tag-edits.ts';
import type { Behaviour, Tag } from '../../../core/behaviour/tag.ts';
import { InputError } from '../../../core/input-error.ts';
import type { Item, RecordingKind } from '../../../core/project/item.ts';
import { nameAmong } from '../../../core/trajectories/kinds.ts';
import type { Recording } from '../../../core/trajectories/recording.ts';
import { clock } from '../../state/clock.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import { theme } from '../../state/theme.svelte.ts';
import { GroupDocument } from './group-document.svelte.ts';
import { TagDocument } from './tag-document.svelte.ts';

/** A span that a panel adds to its person's lane. It is drawn hatched, below the tags, and cannot be dragged. */
export interface LaneMark extends Tag {
  selected?: boolean;
  click?(): void;
}

interface Subject {
  item: Item<RecordingKind>;
  /** Undefined while it loads, and for a video that is not calibrated. */
  recording: Recording | undefined;
  presence: Presence;
}

/** An interval that a key has begun, and the same key will end. */
export type OpenTag = Omit<Tag, 'end'>;

/** What the stage, timeline, commands and panels of the Tag workspace share. Make it while a component is set up. */
export class Tagging {
  readonly document: TagDocument;
  /** The label of the inspector's open panel. */
  panel = $state('Tags');
  readonly grouping: GroupDocument;
  open = $state.raw<OpenTag[]>([]);
  /** A tag as it is in the middle of a drag. */
  draft = $state.raw<{ was: Tag; now: Tag }>();
  #chosen = $state.raw<Tag>();
  readonly #subject: Subject;
  #markSources = $state.raw<(() => LaneMark[])[]>([]);
  readonly marks = $derived(this.#markSources.flatMap((source) => source()));
  readonly tagsByPerson = $derived.by(() => Map.groupBy(this.tags, ({ person }) => person));
  readonly marksByPerson = $derived(Map.groupBy(this.marks, ({ person }) => person));
  /** Ids in order of entry. */
  readonly people = $derived.by(() =>
    [...this.presence].sort(([, a], [, b]) => a[0].start - b[0].start).map(([id]) => id),
  );
  /** Those of the selection who are in this recording. */
  readonly selected = $derived(selection.people.filter((id) => this.presence.has(id)));
  readonly behaviours: Behaviour[] = $derived(project.behaviours);

  /** The subject's fields are getters, so that they follow the project. */
  constructor(subject: Subject) {
    this.#subject = subject;
    this.document = new TagDocument(untrack(() => subject.item.id));
    this.grouping = new GroupDocument(() => subject.item);
  }

  get item(): Item<RecordingKind> {
    return this.#subject.item;
  }

  get recording(): Recording | undefined {
    return this.#subject.recording;
  }

  nameOf(id: string): string {
    return nameAmong(this.recording?.tracks ?? [], id);
  }

  get presence(): Presence {
    return this.#subject.presence;
  }

  /** Of the current set. */
  get tags(): Tag[] {
    return this.document.tags;
  }

  /** The tag that was last clicked, while it exists and its person is selected. */
  get chosen(): Tag | undefined {
    const chosen = this.#chosen;
    if (!chosen || !selection.people.includes(chosen.person)) return undefined;
    return this.tagsByPerson.get(chosen.person)?.find((tag) => tagKey(tag) === tagKey(chosen));
  }

  set chosen(tag: Tag | undefined) {
    this.#chosen = tag;
  }

  /** Puts `now` in place of `was`, and keeps it chosen. */
  replace(was: Tag, now: Tag): void {
    const kept = withinTrack(now, this.presence);
    if (!kept)
      throw new InputError(
        `A tag must end after it starts, within the track of person ${was.person}; give other times.`,
      );
    if (tagKey(kept) !== tagKey(was))
      this.commit(`change a tag of person ${was.person}`, { remove: [was], add: [kept] });
    this.#chosen = kept;
  }

  colourOf(behaviour: string): string {
    return this.behaviours.find(({ name }) => name === behaviour)?.colour ?? theme.colours.ghost;
  }

  /** One step of undo. `label` goes after "Undo". */
  commit(label: string, change: TagChange): void {
    this.document.commit(label, change, this.presence);
  }

  /** Adds spans to the lanes for as long as the calling component lives. */
  useMarks(source: () => LaneMark[]): void {
    $effect(() => {
      this.#markSources = [...untrack(() => this.#markSources), source];
      return () => (this.#markSources = this.#markSources.filter((other) => other !== source));
    });
  }

  /** Selects people, and moves the clock to `time`, or else to where the first of them is in view. */
  goTo(people: string[], time?: number): void {
    selection.people = people;
    const life = lifeOf(this.presence, people[0]);
    if (time !== undefined) clock.seek(time);
    else if (life && (clock.time < life.start || clock.time >= life.end)) clock.seek(life.start);
  }
}
