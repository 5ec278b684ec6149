import { outlierParameters } from '../../core/analysis/outlier-parameters.ts';
import type { Heatmap } from '../../core/analysis/outliers.ts';
import { resolveSettings } from '../../core/parameters.ts';
import type { Recording } from '../../core/trajectories/recording.ts';
import type { Work } from '../jobs/work.ts';
import type { Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';

export interface OutlierRequest {
  recording: Reference;
  /** Without one, each person is compared with the recording's other people. */
  reference?: Reference;
  method?: string;
  settings?: Record<string, unknown>;
}

export async function scoreRecording(
  project: Project,
  work: Work,
  request: OutlierRequest,
): Promise<{ heatmap: Heatmap; recording: Recording }> {
  const settings = resolveSettings(outlierParameters, request.settings);
  const { item, recording } = loadRecording(project, request.recording);
  const other = request.reference === undefined ? undefined : loadRecording(project, request.reference);
  const reference = other?.item.id === item.id ? undefined : other?.recording;
  return {
    recording,
    heatmap: await work.run('findOutliers', { recording, reference, method: request.method ?? 'knn', settings }),
  };
}
