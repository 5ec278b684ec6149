import type { Size } from '../../calibration/lens.ts';
import { InputError } from '../../input-error.ts';
import { boxAround } from '../../tracking/marked-box.ts';
import { isValidPlace } from '../../tracking/person-schema.ts';
import type { FrameTimes, Marking, Person, Place } from '../../tracking/person.ts';
import type { Box } from '../../tracking/picture.ts';

/** The video that a file of boxes belongs to. */
export interface BoxedVideo {
  name: string;
  size: Size;
  times: FrameTimes;
  marking: Marking;
}

export interface BoxFormat {
  label: string;
  extension: string;
  recognises(text: string): boolean;
  read(text: string, video: BoxedVideo): Person[];
  write(people: readonly Person[], video: BoxedVideo): string;
}

/** `problem` goes on from "Line 7", with the cause and the cure. */
export function lineError(line: number, problem: string): InputError {
  return new InputError(`Line ${line} ${problem}.`);
}

/** `frame` is as the file has it, where the video's first is `firstFrame`. */
export function frameProblem(frame: number, firstFrame: number, { times }: BoxedVideo): string | undefined {
  if (Number.isInteger(frame) && frame >= firstFrame && frame < firstFrame + times.length) return undefined;
  const frames = `${firstFrame} to ${firstFrame + times.length - 1}`;
  return `is for frame ${frame}, but this format numbers the video's frames ${frames}; check that the file belongs to it`;
}

export function placeProblem(place: Place): string | undefined {
  return isValidPlace(place) ? undefined : 'has no usable position; give pixels, and a box that is not empty';
}

/** For a format that wants a box where the user gave only a point: about a person's shape, at a usual size. */
export function standInBox(place: Place, { size, marking }: BoxedVideo): Box {
  return boxAround(place, Math.ceil(size.height / 25), Math.ceil(size.height / 10), marking);
}

/** To a hundredth of a pixel. */
export function pixelText(value: number): string {
  return String(Math.round(value * 100) / 100);
}

/** Both formats want whole numbers as ids. Those that are stay; the others get numbers above them. */
export function numericIds(people: readonly Person[]): number[] {
  const own = people.map(({ id }) => (/^(0|[1-9]\d{0,8})$/.test(id) ? Number(id) : undefined));
  let highest = own.reduce<number>((most, id) => Math.max(most, id ?? 0), 0);
  return own.map((id) => id ?? ++highest);
}
