import fc from 'fast-check';
import { InputError } from '../../src/core/input-error.ts';

const VALUES = [
  '',
  '0',
  '-1',
  '1e9',
  '-1e15',
  '1e308',
  '1e-320',
  '1e999',
  'NaN',
  'null',
  '__proto__',
  'constructor',
  '{}',
  '1,234',
];
const MARKS = [...'"\n\t ,;:.-#()<>{}[]&e9é\ud800'];

/** Each changes a text at a place and by a choice. */
const SPOILERS: ((text: string, at: number, choice: number) => string)[] = [
  (text, at) => text.slice(0, at % text.length),
  (text, at, choice) => text.slice(0, at % text.length) + MARKS[choice % MARKS.length] + text.slice(at % text.length),
  (text, at, choice) => text.slice(0, at % text.length) + text.slice((at % text.length) + 1 + (choice % 20)),
  (text, at, choice) => withWord(text, at, () => VALUES[choice % VALUES.length]),
  (text, at, choice) => withWord(text, at, (words) => words[choice % words.length]),
  (text, at, choice) => {
    const lines = text.split('\n');
    return lines
      .toSpliced(at % lines.length, choice % 2, ...lines.slice(choice % lines.length).slice(0, choice % 5))
      .join('\n');
  },
];

function withWord(text: string, at: number, replacement: (words: string[]) => string): string {
  const words = text.match(/[-\w.]+/g) ?? [];
  let index = 0;
  return text.replace(/[-\w.]+/g, (word) => (index++ === at % words.length ? replacement(words) : word));
}

/** A file with up to four faults. */
export function spoilt(text: string): fc.Arbitrary<string> {
  const number = fc.noBias(fc.nat(1e6));
  return fc
    .array(fc.tuple(fc.constantFrom(...SPOILERS), number, number), { minLength: 1, maxLength: 4 })
    .map((faults) => faults.reduce((result, [spoil, at, choice]) => spoil(result, at, choice), text));
}

/** What is wrong with how a parser takes a text. It must give finite numbers, or refuse in one clean sentence. */
export function misconduct(parse: (text: string) => unknown, text: string): string | undefined {
  try {
    JSON.stringify(parse(text), (key, value) => {
      if (typeof value === 'number' && !(Math.abs(value) < 1e12)) throw new Error(`${key} is ${value}`);
      return value;
    });
    return undefined;
  } catch (error) {
    const isClean =
      error instanceof InputError &&
      /^[^\n]{1,400}\.$/.test(error.message) &&
      !/undefined|\[object/.test(error.message);
    return isClean ? undefined : String(error);
  }
}
