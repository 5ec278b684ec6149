import { decimal } from '../formats/lines.ts';
import { csvCell } from '../formats/spreadsheet.ts';
import { measures } from './measures.ts';
import type { Heatmap, ScoredSegment } from './outliers.ts';
import { FEATURES } from './segments.ts';

/** A segment is marked when it is stranger than this share of the reference's, in percent. */
export const STRANGE = 99;

export function strangeShare({ segments }: Heatmap): number {
  return segments.filter(({ score }) => score > STRANGE).length / segments.length;
}

/** Each person's strangest segment, strangest first. */
export function worstSegments({ segments }: Heatmap): ScoredSegment[] {
  const ranked = segments.toSorted((a, b) => b.score - a.score);
  return [...Map.groupBy(ranked, ({ track }) => track).values()].map(([worst]) => worst);
}

/** Rounds down, so that no score reads 100. */
export function scoreText(score: number): string {
  return (Math.floor(score * 10) / 10).toFixed(1);
}

export function explain({ usual }: Heatmap, { feature, values }: ScoredSegment): string {
  const { measure, operator } = FEATURES[feature];
  const { unit } = measures[measure];
  const [value, low, high] = [values[feature], ...usual[feature]].map((number) => decimal(number, number < 10 ? 2 : 0));
  const isUsual = values[feature] >= usual[feature][0] && values[feature] <= usual[feature][1];
  const comparison = isUsual
    ? 'is what differs most from reference segments that are otherwise alike'
    : `lies outside the reference's usual ${low} to ${high} ${unit}`;
  return `The ${operator} ${measure}, ${value} ${unit}, ${comparison}.`;
}

export function* scoresCsv({ segments }: Heatmap): Generator<string> {
  yield 'id,start,end,score,measure\n';
  for (const { id, start, end, score, feature } of segments) {
    yield `${csvCell(id)},${decimal(start, 6)},${decimal(end, 6)},${decimal(score, 8)},${FEATURES[feature].measure}\n`;
  }
}
