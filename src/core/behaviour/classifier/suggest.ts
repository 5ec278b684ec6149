import type { Progress } from '../../progress.ts';
import { mean } from '../../statistics.ts';
import type { Suggestion } from '../tag.ts';
import { likeliest, type Model } from './model.ts';
import type { Passage } from './segments.ts';

/** A change of behaviour must gain this much log-likelihood, summed over seconds: about one second of being sure. */
const COST_OF_CHANGE = 3;
/** Added to every share, so that no single segment can rule a behaviour out. */
const DOUBT = 0.05;

/** One suggestion for each run of segments with one behaviour. Its confidence is their mean share for it. */
export function suggestionsOf(passages: readonly Passage[], model: Model, progress: Progress): Suggestion[] {
  return passages.flatMap(({ person, segments }, index) => {
    progress(index / passages.length, 'Classifying');
    const shares = segments.map(({ values }) => model.shares(values));
    const stride = segments.length > 1 ? segments[1].start - segments[0].start : 1;
    const labels = steadiestLabels(shares, COST_OF_CHANGE / stride);
    const firsts = [...labels.keys()].filter((n) => labels[n] !== labels[n - 1]);
    return firsts.map((first, run) => {
      const [end, label] = [firsts[run + 1] ?? labels.length, labels[first]];
      return {
        person,
        start: segments[first].own.start,
        end: segments[end - 1].own.end,
        behaviour: model.classes[label],
        confidence: Number(mean(shares.slice(first, end).map((share) => share[label])).toFixed(3)),
      };
    });
  });
}

/** Viterbi's path through the segments, so that a close call does not flicker from one second to the next. */
function steadiestLabels(shares: readonly number[][], costOfChange: number): number[] {
  let scores = shares[0].map(() => 0);
  const cameFrom = shares.map((share) => {
    const best = likeliest(scores);
    const from = scores.map((score, label) => (score >= scores[best] - costOfChange ? label : best));
    scores = scores.map(
      (score, label) => Math.max(score, scores[best] - costOfChange) + Math.log(share[label] + DOUBT),
    );
    return from;
  });
  const labels = [likeliest(scores)];
  for (let n = shares.length - 1; n > 0; n--) labels.push(cameFrom[n][labels[labels.length - 1]]);
  return labels.reverse();
}
