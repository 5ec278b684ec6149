import { withCompanions } from '../../../core/behaviour/groups/grouping.ts';
import type { Behaviour, Tag } from '../../../core/behaviour/tag.ts';
import { SAME_TIME } from '../../../core/trajectories/recording.ts';
import { clock } from '../../state/clock.svelte.ts';
import type { Command } from '../../state/commands.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import { startOrStop, tagWholeTracks } from './intervals.svelte.ts';
import type { Tagging } from './tagging.svelte.ts';

const group = 'Tag';

/** A digit goes by its place on the keyboard, since Shift, or a French layout, makes it another character. */
export function keysOf({ key }: Behaviour): string[] | undefined {
  return /^\d$/.test(key) ? [`Digit${key}`, `Numpad${key}`] : key ? [key] : undefined;
}

export function behaviourCommands(tagging: Tagging, behaviour: Behaviour): Record<'interval' | 'whole', Command> {
  const [{ name }, keys] = [behaviour, keysOf(behaviour)];
  return {
    interval: { group, title: `Start or stop ${name}`, keys, once: true, run: () => startOrStop(tagging, name) },
    whole: {
      group,
      title: `Tag the whole track as ${name}`,
      keys: keys?.map((one) => `Shift+${one}`),
      once: true,
      run: () => tagWholeTracks(tagging, name),
    },
  };
}

export function selectionCommands(tagging: Tagging): Record<'next' | 'previous' | 'everyone' | 'companions', Command> {
  function step(by: number): void {
    const { people, presence, selected } = tagging;
    const places = selected.map((id) => people.indexOf(id));
    const from = by > 0 ? Math.max(...places) : Math.min(...places);
    const firstStillThere = people.find((id) => presence.get(id)?.some(({ end }) => end > clock.time));
    const id = selected.length > 0 ? people.at((from + by) % people.length) : (firstStillThere ?? people.at(0));
    if (id !== undefined) tagging.goTo([id], presence.get(id)?.[0].start);
  }
  const isInView = (id: string): boolean | undefined =>
    tagging.presence
      .get(id)
      ?.some(({ start, end }) => start <= clock.time + SAME_TIME && clock.time <= end + SAME_TIME);
  return {
    next: { group, title: 'Select the next person', keys: ['n'], run: () => step(1) },
    previous: { group, title: 'Select the previous person', keys: ['Shift+N'], run: () => step(-1) },
    everyone: {
      group,
      title: 'Select everyone in view',
      keys: ['$mod+a'],
      run: () => (selection.people = tagging.people.filter(isInView)),
    },
    companions: {
      group,
      title: 'Select their whole group',
      keys: ['Shift+G'],
      enabled: () => tagging.selected.length > 0,
      run: () => (selection.people = withCompanions(tagging.grouping.groups, tagging.selected)),
    },
  };
}

export function removalCommands(tagging: Tagging): Record<'cancel' | 'chosen' | 'all', Command> {
  const theirs = (): Tag[] => tagging.selected.flatMap((id) => tagging.tagsByPerson.get(id) ?? []);
  return {
    cancel: {
      group,
      title: 'Cancel the open intervals',
      keys: ['Escape'],
      enabled: () => tagging.open.length > 0,
      run: () => (tagging.open = []),
    },
    chosen: {
      group,
      title: 'Delete the chosen tag',
      keys: ['Delete', 'Backspace'],
      enabled: () => tagging.chosen !== undefined,
      run: () => tagging.chosen && tagging.commit('delete a tag', { remove: [tagging.chosen] }),
    },
    all: {
      group,
      title: 'Delete all tags of the selected people',
      keys: ['Shift+Backspace'],
      enabled: () => theirs().length > 0,
      run: () => tagging.commit('delete the tags of the selected people', { remove: theirs() }),
    },
  };
}
