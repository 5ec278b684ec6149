import { counted, percent } from '../facts.ts';
import { decimal } from '../formats/lines.ts';
import { csvCell } from '../formats/spreadsheet.ts';
import { type Feature, scopes } from './features.ts';
import { measures } from './measures.ts';
import { operators } from './operators.ts';
import type { Heatmap, ScoredSegment } from './outliers.ts';

/** Unless the user says otherwise, a segment is marked when it is stranger than this share of the reference's, in percent. */
export const STRANGE = 99;

export function strangeShare(segments: readonly ScoredSegment[], threshold: number): number {
  return segments.filter(({ score }) => score > threshold).length / (segments.length || 1);
}

export function shareText(segments: readonly ScoredSegment[], threshold: number, peers: string): string {
  return `${percent(strangeShare(segments, threshold))} of ${counted(segments.length, 'segment')} are stranger than ${threshold}% of ${peers}'s.`;
}

/** Each person's strangest segment, strangest first. */
export function worstSegments(segments: readonly ScoredSegment[]): ScoredSegment[] {
  const ranked = segments.toSorted((a, b) => b.score - a.score);
  return [...Map.groupBy(ranked, ({ track }) => track).values()].map(([worst]) => worst);
}

/** Rounds down, so that no score reads 100. */
export function scoreText(score: number): string {
  return (Math.floor(score * 10) / 10).toFixed(1);
}

export function numberText(value: number): string {
  return Number.isNaN(value) ? '–' : decimal(value, Math.abs(value) < 10 ? 2 : 0);
}

/** "1.25 m/s", "210°/s". */
export function valueText(value: number, { measure }: Feature): string {
  const { unit } = measures[measure];
  return Number.isNaN(value) ? '–' : `${numberText(value)}${unit.startsWith('°') ? '' : ' '}${unit}`;
}

function deed(feature: Feature, value: number): string {
  const { label, phrase } = measures[feature.measure];
  const { wording, keepsScale } = operators[feature.operator];
  const plain = keepsScale ? phrase : `${label} comes to {}`;
  const sentence = feature.scope === 'relative' ? `${label} departs from this person's usual by {}` : plain;
  return `${sentence.replace('{}', valueText(value, feature))} ${wording}${scopes[feature.scope].wording}`;
}

/** Why a segment is strange, in words and numbers. `peers` names what it was judged against. */
export function explain({ axes }: Heatmap, segment: ScoredSegment, peers: string): string {
  const axis = axes[segment.feature];
  const value = segment.values[segment.feature];
  const [low, high] = axis.usual;
  if (Number.isNaN(value)) return 'None of the chosen measures applies here, so there is nothing to hold against it.';
  const own = deed(axis, value);
  if (Number.isNaN(low)) return `${own}; this measure applies to nobody in ${peers}.`;
  if (value > high)
    return `${own}; 99% of ${peers} stays ${numberText(high) === '0' ? 'at' : 'under'} ${valueText(high, axis)}.`;
  if (value < low) return `${own}; 99% of ${peers} stays above ${valueText(low, axis)}.`;
  return `${own}. That is common in ${peers}, but it is what differs most from the segments that are otherwise alike.`;
}

/** What the segments are judged against, for `explain` and `shareText`. */
export function peersOf({ isOwnReference }: Heatmap, reverse = false): string {
  return isOwnReference ? 'this crowd' : reverse ? 'the run' : 'the reference';
}

export function* scoresCsv({ segments, axes }: Heatmap): Generator<string> {
  yield 'id,start,end,score,measure\n';
  for (const { id, start, end, score, feature } of segments) {
    yield `${csvCell(id)},${decimal(start, 6)},${decimal(end, 6)},${decimal(score, 10)},${axes[feature].measure}\n`;
  }
}
