import type { Point } from '../../geometry/point.ts';
import { InputError } from '../../input-error.ts';

const ADVANCE = 6.2;
const LINE_HEIGHT = 9;
const LONGEST_TEXT = 200;

/** Each pair of digits is x and y on a grid 4 wide and 6 high. A space lifts the pen. */
const GLYPHS: Record<string, string> = {
  A: '000415263544 4440 0242',
  B: '00063645443303 3342413000',
  C: '4536160501103041',
  D: '00062644422000',
  E: '46060040 0333',
  F: '460600 0333',
  G: '45361605011030414323',
  H: '0006 4046 0343',
  I: '1636 2620 1030',
  J: '4641301001',
  K: '0006 461303 1340',
  L: '060040',
  M: '0006234640',
  N: '00064046',
  O: '100105163645413010',
  P: '00063645443303',
  Q: '100105163645413010 2240',
  R: '00063645443303 2340',
  S: '453616050413334241301001',
  T: '0646 2620',
  U: '060110304146',
  V: '062046',
  W: '0600234046',
  X: '0046 0640',
  Y: '062346 2320',
  Z: '06460040',
  0: '100105163645413010',
  1: '152620 1030',
  2: '05163645440040',
  3: '05163645443323 334241301001',
  4: '360242 3630',
  5: '460604344341301001',
  6: '36160501103041423303',
  7: '064610',
  8: '13040516364544331302011030414233',
  9: '10304145361605041343',
  ' ': '',
  '.': '20',
  ',': '2110',
  ':': '21 24',
  '!': '2622 20',
  '?': '05163645442322 20',
  '-': '1333',
  '+': '0343 2125',
  '/': '0046',
  "'": '2624',
  '♥': '2003051624364543 4320',
};

/** The pen strokes of a text in capitals, 6 units high. Accents are left off. */
export function strokesOf(text: string): Point[][] {
  const plain = text.toUpperCase().normalize('NFD').replace(/\p{M}/gu, '');
  if (!plain.trim() || plain.length > LONGEST_TEXT)
    throw new InputError(`Give a text of 1 to ${LONGEST_TEXT} characters.`);
  return plain.split(/\r?\n/).flatMap((line, row) =>
    [...line].flatMap((character, column) => {
      if (!Object.hasOwn(GLYPHS, character)) {
        throw new InputError(
          `The font has no "${character}"; use the letters A to Z, digits and . , : ! ? - + / ' ♥, or draw the path.`,
        );
      }
      return (GLYPHS[character].match(/\d+/g) ?? []).map((stroke) =>
        (stroke.match(/../g) ?? []).map(([x, y]) => ({
          x: Number(x) + column * ADVANCE,
          y: Number(y) - row * LINE_HEIGHT,
        })),
      );
    }),
  );
}
