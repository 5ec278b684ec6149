import type { Key, Person } from '../person.ts';
import type { Check, Finding } from './check.ts';
import type { Scene } from './path.ts';
import { secondsSeen, SHORTEST_TRACK } from './short-track.ts';

/** Seconds from the video's start or end within which anyone may appear or vanish. */
const GRACE = 0.5;
/** The picture's border, as a share of its shorter side. A bare mark gets more: the body reaches beyond it. */
const BORDER_FOR_BOX = 0.06;
const BORDER_FOR_MARK = 0.12;

export const startsMidScene: Check = {
  label: 'Starts mid-scene',
  ofPerson: ({ person }, scene) => midScene(person, person.keys[0], 0, 'appears', scene),
};

export const endsMidScene: Check = {
  label: 'Ends mid-scene',
  ofPerson: ({ person }, scene) =>
    midScene(person, person.keys[person.keys.length - 1], scene.times.length - 1, 'vanishes', scene),
};

function midScene(person: Person, key: Key, videoEnd: number, verb: string, { size, times }: Scene): Finding[] {
  const { frame } = key;
  // A very short track is reported as that, once.
  if (Math.abs(times[frame] - times[videoEnd]) <= GRACE || secondsSeen(person, times) < SHORTEST_TRACK) return [];
  const { x, y, width, height } = key.box ?? { x: key.x, y: key.y, width: 0, height: 0 };
  const inside = Math.min(x, y, size.width - x - width, size.height - y - height);
  if (inside <= (key.box ? BORDER_FOR_BOX : BORDER_FOR_MARK) * Math.min(size.width, size.height)) return [];
  const message = `Person ${person.id} ${verb} at frame ${frame}, ${Math.round(inside)} pixels from the picture's edge.`;
  return [{ first: frame, last: frame, frame, message }];
}
