import { untrack } from 'svelte';
import { lifeOf } from '../../../core/behaviour/presence.ts';
import { withinTrack } from '../../../core/behaviour/tag-edits.ts';
import type { Tag } from '../../../core/behaviour/tag.ts';
import { InputError } from '../../../core/input-error.ts';
import { countUpTo } from '../../../core/statistics.ts';
import { SAME_TIME } from '../../../core/trajectories/recording.ts';
import { clock } from '../../state/clock.svelte.ts';
import { edits } from '../../state/edits.ts';
import { notices } from '../../state/notices.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import type { OpenTag, Tagging } from './tagging.svelte.ts';

/** Over a video, a tag begins and ends on a frame. */
export function onFrame(time: number): number {
  const { frames } = clock;
  return frames ? frames[Math.max(0, countUpTo(frames, time + SAME_TIME) - 1)] : time;
}

/** As far as it has come, in either direction from its start. */
export function untilNow(open: OpenTag, time = onFrame(clock.time)): Tag {
  return { ...open, start: Math.min(open.start, time), end: Math.max(open.start, time) };
}

function labelOf(tags: Tag[]): string {
  const whom = tags.length === 1 ? `person ${tags[0].person.slice(0, 40)}` : `${tags.length} people`;
  return `tag ${whom} as ${[...new Set(tags.map(({ behaviour }) => behaviour))].slice(0, 2).join(' and ')}`;
}

function finish(tagging: Tagging, ended: OpenTag[]): boolean {
  tagging.open = tagging.open.filter((open) => !ended.includes(open));
  const add = ended.flatMap((open) => withinTrack(untilNow(open), tagging.presence) ?? []);
  if (add.length > 0) tagging.commit(labelOf(add), { add, merge: true });
  return add.length > 0;
}

function requireSelected({ selected }: Tagging): string[] {
  if (selected.length > 0) return selected;
  throw new InputError('Nobody is selected; click a person, or press N for the next one.');
}

/** The intervals that the behaviour's key would end: those of the selected people, or with nobody selected all. */
export function openFor({ open, selected }: Tagging, behaviour: string): OpenTag[] {
  return open.filter((one) => one.behaviour === behaviour && (selected.length === 0 || selected.includes(one.person)));
}

export function startOrStop(tagging: Tagging, behaviour: string): void {
  const running = openFor(tagging, behaviour);
  if (running.length === 0) {
    const begun = requireSelected(tagging).map((person) => ({ person, behaviour, start: onFrame(clock.time) }));
    tagging.open = [...tagging.open, ...begun];
  } else if (!finish(tagging, running))
    notices.show('Nothing was tagged, since none of their track passed; play on between the two presses.');
}

export function tagWholeTracks(tagging: Tagging, behaviour: string): void {
  const add = requireSelected(tagging).map((person) => ({
    person,
    behaviour,
    start: 0,
    end: 0,
    ...lifeOf(tagging.presence, person),
  }));
  const running = openFor(tagging, behaviour);
  tagging.open = tagging.open.filter((open) => !running.includes(open));
  tagging.commit(labelOf(add), { add, merge: true });
}

/** No interval is lost for want of its second key. Call it while a component is set up. */
export function finishForgottenIntervals(tagging: Tagging): void {
  $effect(() => {
    const isKnown = ({ behaviour }: OpenTag): boolean => tagging.behaviours.some(({ name }) => name === behaviour);
    if (!tagging.open.every(isKnown)) tagging.open = tagging.open.filter(isKnown);
    const hasLeft = ({ person }: OpenTag): boolean =>
      !tagging.selected.includes(person) && clock.time >= (lifeOf(tagging.presence, person)?.end ?? 0);
    const forgotten = tagging.open.filter(hasLeft);
    if (forgotten.length > 0) untrack(() => finish(tagging, forgotten));
  });

  $effect(() => edits.beforeLeaving(() => finish(tagging, tagging.open)));

  // Kept as plain values, because the view's own state is gone by the time that it has been left.
  const [{ path }, { id }] = [project, tagging.item];
  let save: (() => void) | undefined;
  $effect(() => {
    const { open, presence, document } = tagging;
    const add = open.flatMap((one) => withinTrack(untilNow(one), presence) ?? []);
    save = add.length > 0 ? () => document.commit(labelOf(add), { add, merge: true }, presence) : undefined;
  });
  $effect(() => () => queueMicrotask(() => project.path === path && project.item(id) && save?.()));
}
