import { InputError } from '../../input-error.ts';
import type { Person } from '../../tracking/person.ts';
import type { BoxedVideo, BoxFormat } from './box-format.ts';
import { cvat } from './cvat.ts';
import { mot } from './mot.ts';

/** Tried in this order. */
export const BOX_FORMATS = { cvat, mot } satisfies Record<string, BoxFormat>;

export type BoxFormatName = keyof typeof BOX_FORMATS;

export function recogniseBoxes(text: string): BoxFormatName | undefined {
  const names = Object.keys(BOX_FORMATS) as BoxFormatName[];
  return names.find((name) => BOX_FORMATS[name].recognises(withoutByteOrderMark(text)));
}

/** People with the file's own ids, which are unique in it but may be those of people already in the video. */
export function readBoxes(text: string, video: BoxedVideo, format = recogniseBoxes(text)): Person[] {
  if (!format) {
    const labels = Object.values(BOX_FORMATS).map(({ label }) => label);
    throw new InputError(`This is not a file of tracked boxes; give one in ${labels.join(' or ')} format.`);
  }
  const people = BOX_FORMATS[format].read(withoutByteOrderMark(text), video);
  if (people.length > 0) return people;
  throw new InputError(`This ${BOX_FORMATS[format].label} file has no tracks of boxes or points; choose one that has.`);
}

/** Proposed people are left out. */
export function writeBoxes(people: readonly Person[], video: BoxedVideo, format: BoxFormatName): string {
  const accepted = people.filter(({ proposed }) => !proposed);
  return BOX_FORMATS[format].write(accepted, video);
}

function withoutByteOrderMark(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}
