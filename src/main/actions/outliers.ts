import { DEFAULT_METHOD, parametersOf } from '../../core/analysis/detectors.ts';
import { DEFAULT_SET, parseFeatures } from '../../core/analysis/features.ts';
import type { Mark, MarkPlace } from '../../core/analysis/marks.ts';
import type { Comparison, Heatmap } from '../../core/analysis/outliers.ts';
import type { Suggestion } from '../../core/analysis/suggestions.ts';
import { InputError } from '../../core/input-error.ts';
import { resolveSettings } from '../../core/parameters.ts';
import { RECORDING_KINDS } from '../../core/project/item.ts';
import type { Recording } from '../../core/trajectories/recording.ts';
import type { Work } from '../jobs/work.ts';
import { readEntry } from '../project/entries.ts';
import { edit } from '../project/history.ts';
import { findItem, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';

export interface OutlierRequest {
  recording: Reference;
  /** Without one, each person is compared with the recording's other people. */
  reference?: Reference;
  /** Judges the reference against the recording, to show what the recording lacks. */
  reverse?: boolean;
  method?: string;
  /** Sets and features, as `parseFeatures` reads them. */
  measures?: string;
  settings?: Record<string, unknown>;
}

function comparisonOf(project: Project, request: OutlierRequest): Omit<Comparison, 'features'> {
  const settings = resolveSettings(parametersOf(request.method ?? DEFAULT_METHOD), request.settings);
  const { item, recording } = loadRecording(project, request.recording);
  const other = request.reference === undefined ? undefined : loadRecording(project, request.reference);
  const reference = other?.item.id === item.id ? undefined : other?.recording;
  if (!request.reverse) return { recording, reference, settings };
  if (reference) return { recording: reference, reference: recording, settings };
  throw new InputError('A recording lacks nothing of its own; choose another as the reference to judge in reverse.');
}

/** `recording` is the one whose segments were scored. */
export async function scoreRecording(
  project: Project,
  work: Work,
  request: OutlierRequest,
): Promise<{ heatmap: Heatmap; recording: Recording }> {
  const { method = DEFAULT_METHOD, measures = DEFAULT_SET } = request;
  const query = { features: parseFeatures(measures), ...comparisonOf(project, request), method };
  return { recording: query.recording, heatmap: await work.run('findOutliers', query) };
}

export async function suggestMeasures(project: Project, work: Work, request: OutlierRequest): Promise<Suggestion[]> {
  return work.run('suggestFeatures', comparisonOf(project, request));
}

const MARKS = 'marks';

export function readMarks(project: Project, recording: Reference): Mark[] {
  return readEntry<Mark[]>(project, findItem(project, recording, RECORDING_KINDS).id, MARKS) ?? [];
}

/** Without a verdict, the mark at that place is removed. The item's revision stays, so nothing goes out of date. */
export function markFinding(
  project: Project,
  recording: Reference,
  place: MarkPlace,
  { verdict, note = '' }: Partial<Pick<Mark, 'verdict' | 'note'>>,
): void {
  const label = verdict ? `mark person ${place.id} as ${verdict}` : `remove the mark on person ${place.id}`;
  edit(project, label, (step) => {
    const isElsewhere = ({ id, start, end, reference }: Mark): boolean =>
      id !== place.id || start !== place.start || end !== place.end || reference !== place.reference;
    const marks = readMarks(project, recording).filter(isElsewhere);
    if (verdict) marks.push({ ...place, verdict, note });
    marks.sort((a, b) => a.start - b.start);
    step.setEntry(findItem(project, recording, RECORDING_KINDS).id, MARKS, marks.length > 0 ? marks : undefined);
  });
}
