import type { Settings } from '../../core/parameters.ts';
import type { Progress } from '../../core/progress.ts';
import type { Fit } from '../../core/simulation/fit.ts';
import { models } from '../../core/simulation/models.ts';
import type { Recording } from '../../core/trajectories/recording.ts';

export const modelTasks = {
  /** The action has checked that the model can be fitted. */
  fitModel: (input: { model: string; recording: Recording; settings: Settings }, progress: Progress) =>
    models[input.model].fit?.(input.recording, input.settings, progress) as Fit,
};
