import { type FrameSpan, type Key, keyIndexUpTo } from '../person.ts';
import { addToRuns, type Check, framesText } from './check.ts';

/** Below this, the tracker saw little of the person and went by their motion. */
const UNSURE = 0.5;

const confidenceOf = (key: Key): number => (key.by === 'tracker' ? (key.confidence ?? 1) : 1);

export const lowConfidence: Check = {
  label: 'Low confidence',
  ofPerson({ person: { id, keys } }, { times }) {
    const runs: FrameSpan[] = [];
    for (const key of keys) if (confidenceOf(key) < UNSURE) addToRuns(runs, key.frame, times);
    return runs.map((run) => {
      const worst = keys
        .slice(keyIndexUpTo(keys, run.first), keyIndexUpTo(keys, run.last) + 1)
        .reduce((lowest, key) => (confidenceOf(key) < confidenceOf(lowest) ? key : lowest));
      const percent = Math.round(100 * confidenceOf(worst));
      const message = `The tracker's confidence in person ${id} falls to ${percent}%, in ${framesText(run)}.`;
      return { ...run, frame: worst.frame, message };
    });
  },
};
