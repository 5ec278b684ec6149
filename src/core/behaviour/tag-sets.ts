import { quoted } from '../formats/lines.ts';
import { InputError } from '../input-error.ts';
import { checkedLabel } from './behaviours.ts';
import type { Tag } from './tag.ts';

/** One observer's tags of one recording. */
export interface TagSet {
  name: string;
  tags: Tag[];
}

/** At least one set. The current one is what is shown, edited, learned from and built from. */
export interface TagSets {
  current: string;
  sets: TagSet[];
}

export const NO_TAGS: TagSets = { current: 'Main', sets: [{ name: 'Main', tags: [] }] };

export function setNamed({ sets, current }: TagSets, name = current): TagSet {
  const found = sets.find((set) => set.name === name.trim().normalize('NFC'));
  if (found) return found;
  const names = sets.map((set) => quoted(set.name)).join(', ');
  throw new InputError(`There is no set of tags named ${quoted(name)}; choose from ${names}.`);
}

export function withTags(all: TagSets, name: string | undefined, change: (tags: Tag[]) => Tag[]): TagSets {
  const chosen = setNamed(all, name);
  return { ...all, sets: all.sets.map((set) => (set === chosen ? { ...set, tags: change(set.tags) } : set)) };
}

export function withEverySet(all: TagSets, change: (tags: Tag[]) => Tag[]): TagSets {
  return { ...all, sets: all.sets.map((set) => ({ ...set, tags: change(set.tags) })) };
}

function freeName({ sets }: TagSets, wish: string): string {
  const name = checkedLabel(wish);
  if (!sets.some((set) => set.name === name)) return name;
  throw new InputError(`There is already a set of tags named ${quoted(name)}; choose another name.`);
}

export function withNewSet(all: TagSets, name: string): TagSets {
  return { ...all, sets: [...all.sets, { name: freeName(all, name), tags: [] }] };
}

/** What can be done to the sets, given a name. Renaming acts on the current one. */
export const SET_EDITS = {
  add: (all, name) => ({ ...withNewSet(all, name), current: checkedLabel(name) }),
  choose: (all, name) => ({ ...all, current: setNamed(all, name).name }),
  rename(all, wish) {
    const name = wish.trim() === all.current ? all.current : freeName(all, wish);
    return { current: name, sets: all.sets.map((set) => (set.name === all.current ? { ...set, name } : set)) };
  },
  delete(all, name) {
    const gone = setNamed(all, name);
    const sets = all.sets.filter((set) => set !== gone);
    return sets.length === 0 ? NO_TAGS : { current: gone.name === all.current ? sets[0].name : all.current, sets };
  },
} satisfies Record<string, (all: TagSets, name: string) => TagSets>;

export type SetEdit = keyof typeof SET_EDITS;
