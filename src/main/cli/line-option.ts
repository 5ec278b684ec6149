import { InvalidArgumentError } from 'commander';
import type { FlowLine } from '../../core/analysis/compare/flow.ts';
import { parseNumber } from '../../core/formats/lines.ts';

function flowLine(text: string): FlowLine {
  const numbers = text.split(',').map((part) => parseNumber(part.trim()));
  if (numbers.length !== 4 || !numbers.every(Number.isFinite))
    throw new InvalidArgumentError('Give the two ends in metres, as --line=-1,0,1,0.');
  const [x1, y1, x2, y2] = numbers;
  if (x1 === x2 && y1 === y2) throw new InvalidArgumentError('Give two different ends.');
  return { from: { x: x1, y: y1 }, to: { x: x2, y: y2 } };
}

export const LINE_OPTION = [
  '--line <x1,y1,x2,y2>',
  'measure the flow through this line, in metres (default: the line drawn on the reference in the app)',
  flowLine,
] as const;
