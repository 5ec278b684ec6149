import { type FrameSpan, visibleSpans } from '../person.ts';
import { addToRuns, type Check, framesText } from './check.ts';

export const beyondHorizon: Check = {
  label: 'Beyond the horizon',
  ofPerson({ person, first, x }, { times }) {
    const runs: FrameSpan[] = [];
    for (const span of visibleSpans(person)) {
      for (let frame = span.first; frame <= span.last; frame++) {
        if (Number.isNaN(x[frame - first])) addToRuns(runs, frame, times);
      }
    }
    return runs.map((run) => ({
      ...run,
      frame: run.first,
      message: `Person ${person.id} is off the calibrated ground in ${framesText(run)}, which the recording leaves out.`,
    }));
  },
};
