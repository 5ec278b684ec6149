import { determinant, type Homography } from '../geometry/homography.ts';
import { InputError } from '../input-error.ts';
import { faultAt, fieldsOf, linesOf, numbersAt } from './lines.ts';

/** Three lines of three numbers, separated by spaces, semicolons or commas. */
export function readHomography(text: string): Homography {
  const lines = [...linesOf(text)].filter((line) => !line.text.startsWith('#'));
  if (lines.length === 0) throw faultAt(1, 'the file is empty; a homography is three lines of three numbers.');
  const matrix = lines.slice(0, 3).flatMap(({ number, text }) => {
    const separator = text.includes(';') ? /;/g : fieldsOf(text).length === 3 ? /,(?=\s)/g : /,/g;
    return numbersAt({ number, text: text.replace(separator, ' ').trim() }, ['h1', 'h2', 'h3']);
  });
  if (lines.length !== 3) {
    const line = (lines[3] ?? lines[lines.length - 1]).number;
    throw faultAt(line, `found ${lines.length} lines; a homography is three lines of three numbers.`);
  }
  if (determinant(matrix) === 0)
    throw new InputError('the matrix is singular, so it maps the picture onto a line; check its numbers.');
  return matrix;
}
