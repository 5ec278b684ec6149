import { InputError } from '../../../core/input-error.ts';
import { removeKey, setFacing } from '../../../core/tracking/key-edits.ts';
import { keyAt, KINDS, nextFreeId, type Person, spanOf } from '../../../core/tracking/person.ts';
import { bridgeGap, goneFrom, hideFrom, split, trimAfter, trimBefore } from '../../../core/tracking/span-edits.ts';
import { clock } from '../../state/clock.svelte.ts';
import type { Command } from '../../state/commands.svelte.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { notices } from '../../state/notices.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import type { Assistant } from './assistant.svelte.ts';
import PairDialog from './PairDialog.svelte';
import type { Tracking } from './tracking.svelte.ts';

type Name =
  | 'forward'
  | 'backward'
  | 'hide'
  | 'bridge'
  | 'gone'
  | 'trimBefore'
  | 'trimAfter'
  | 'split'
  | 'join'
  | 'swap'
  | 'removeKey'
  | 'face'
  | 'unface'
  | 'kind'
  | 'interpolation'
  | 'accept'
  | 'remove';

export type PersonCommands = Record<Name, Command>;

/** What can be done to the selected person, at the clock's frame. */
export function personCommands(tracking: Tracking, assistant: Assistant): PersonCommands {
  const { video } = tracking;
  const command = (
    title: string,
    keys: string[],
    run: (person: Person) => unknown,
    when?: (person: Person) => boolean,
  ): Command => ({
    group: 'Selected person',
    title,
    keys,
    enabled: () =>
      tracking.person !== undefined && !assistant.isFollowing(tracking.person) && (when?.(tracking.person) ?? true),
    run: () => tracking.person && run(tracking.person),
  });
  const edit =
    (verb: string, change: (person: Person, frame: number, times: Float64Array) => Person) => (person: Person) =>
      tracking.save(`${verb} person ${person.id}`, change(person, clock.frame, video.times));

  function splitHere(person: Person): void {
    const parts = split(person, clock.frame, nextFreeId(video.people), video.times);
    const handovers = [{ from: person.id, to: parts[1].id, frame: clock.frame }];
    video.commit(`split person ${person.id}`, { people: parts, handovers });
    selection.person = parts[1].id;
    notices.show(`From frame ${clock.frame} on, this is person ${parts[1].id}.`);
  }

  function faceCursor(person: Person, frame: number, times: Float64Array): Person {
    const { cursor } = tracking;
    const place = tracking.placeOf(person);
    if (!cursor) throw new InputError('Point where they look, with the mouse or with I J K L, and press D.');
    return setFacing(person, frame, place ? Math.atan2(cursor.y - place.y, cursor.x - place.x) : 0, times);
  }

  /** Deciding on a proposal goes on to the next, so that a whole clip is reviewed with two keys. */
  function decide(person: Person, accepted: boolean): void {
    if (accepted) tracking.save(`accept person ${person.id}`, { ...person, proposed: false });
    else video.commit(`delete person ${person.id}`, { removed: [person.id] });
    const next = person.proposed ? video.people.find(({ proposed }) => proposed) : undefined;
    selection.person = undefined;
    if (next) tracking.goTo(spanOf(next).first, next.id);
  }

  const isSeen = (person: Person): boolean => tracking.placeOf(person) !== undefined;
  const hasOthers = (): boolean => video.people.length > 1;
  return {
    forward: command('Follow forward from here', ['g'], (person) => assistant.resume(person, clock.frame, 1), isSeen),
    backward: command(
      'Follow backward from here',
      ['Shift+G'],
      (person) => assistant.resume(person, clock.frame, -1),
      isSeen,
    ),
    hide: command('Hidden from here', ['h'], edit('hide', hideFrom)),
    bridge: command('Bridge this gap', ['Shift+H'], edit('bridge the gap of', bridgeGap), (person) => !isSeen(person)),
    gone: command('Gone from here', ['x'], edit('end', goneFrom)),
    trimBefore: command('Trim before here', ['q'], edit('trim', trimBefore)),
    trimAfter: command('Trim after here', ['e'], edit('trim', trimAfter)),
    split: command('Split here', ['s'], splitHere),
    join: command(
      'Join with…',
      ['u'],
      (person) => dialogs.open(PairDialog, { tracking, person, action: 'join' }),
      hasOthers,
    ),
    swap: command(
      'Swap from here with…',
      ['w'],
      (person) => dialogs.open(PairDialog, { tracking, person, action: 'swap' }),
      hasOthers,
    ),
    removeKey: command(
      'Remove this keyframe',
      ['Backspace'],
      edit('remove a keyframe of', removeKey),
      (person) => keyAt(person, clock.frame) !== undefined,
    ),
    face: command('Face the pointer', ['d'], edit('turn', faceCursor), isSeen),
    unface: command(
      'Remove the facing',
      ['Shift+D'],
      edit('turn', (person, frame, times) => setFacing(person, frame, undefined, times)),
      isSeen,
    ),
    kind: command(
      'Next kind',
      ['v'],
      edit('change the kind of', (person) => ({
        ...person,
        kind: KINDS[(KINDS.indexOf(person.kind) + 1) % KINDS.length],
      })),
    ),
    interpolation: command(
      'Linear or spline',
      ['b'],
      edit('change the interpolation of', (person) => ({
        ...person,
        interpolation: person.interpolation === 'linear' ? 'spline' : 'linear',
      })),
    ),
    accept: command(
      'Accept the proposal',
      ['y'],
      (person) => decide(person, true),
      ({ proposed }) => proposed,
    ),
    remove: command('Delete or reject the person', ['Delete', 'Shift+Backspace'], (person) => decide(person, false)),
  };
}
