import { XMLParser, XMLValidator } from 'fast-xml-parser';
import type { Obstacle } from '../geometry/obstacle.ts';
import type { Point } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import { obstaclesAndEdges } from '../scenario/plan.ts';
import { LIMITS } from './limits.ts';
import { faultAt, linesOf, numbersAt, parseNumber } from './lines.ts';
import { readWkt } from './wkt.ts';

/** The walls that go with a recording, in metres: ETH's map.xml, or WKT. */
export function readWalls(text: string): Obstacle[] {
  const obstacles = text.trimStart().startsWith('<') ? readMap(text) : obstaclesAndEdges(readWkt(text));
  if (obstacles.length === 0) throw new InputError("it holds no walls; give WKT, or a map.xml like ETH's.");
  return obstacles;
}

/** One `x y` a line, in metres. */
export function readDestinations(text: string): Point[] {
  return [...linesOf(text)]
    .filter((line) => !line.text.startsWith('#'))
    .map((line) => numbersAt(line, ['x', 'y']))
    .map(([x, y]) => ({ x, y }));
}

function readMap(text: string): Obstacle[] {
  const verdict = XMLValidator.validate(text);
  if (verdict !== true)
    throw faultAt(verdict.err.line, 'the XML is not well formed here; correct it, or get the file again.');
  const obstacles: Obstacle[] = [];
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    processEntities: false,
    updateTag(tag, _, attributes) {
      const value = (name: string): number => {
        const number = parseNumber(String(attributes?.[name] ?? '').trim());
        if (Math.abs(number) <= LIMITS.coordinate && (name !== 'radius' || number > 0)) return number;
        throw new InputError(`obstacle ${obstacles.length + 1}, a ${tag}, has no usable ${name}; give it in metres.`);
      };
      const point = (n = ''): Point => ({ x: value(`x${n}`), y: value(`y${n}`) });
      if (tag === 'Line') obstacles.push({ shape: 'wall', points: [point('1'), point('2')] });
      if (tag === 'Circle') obstacles.push({ shape: 'circle', centre: point(), radius: value('radius') });
      return tag;
    },
  });
  try {
    parser.parse(text);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('the XML cannot be read; correct it, or get the file again.');
  }
  return obstacles;
}
