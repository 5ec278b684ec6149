import type { Comparison, Subject } from '../../core/analysis/compare/comparison.ts';
import type { FlowLine } from '../../core/analysis/compare/flow.ts';
import { compareParameters } from '../../core/analysis/compare/parameters.ts';
import { resolveSettings } from '../../core/parameters.ts';
import { hasTracks, type Item, RECORDING_KINDS } from '../../core/project/item.ts';
import type { Work } from '../jobs/work.ts';
import { readEntry } from '../project/entries.ts';
import { edit } from '../project/history.ts';
import { findItem, listItems, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';

const LINE_KEY = 'flow line';

export interface CompareRequest {
  recordings: Reference[];
  reference: Reference;
  settings?: Record<string, unknown>;
}

/** `subjects` are in the order of the comparison's sides. */
export async function compare(
  project: Project,
  work: Work,
  request: CompareRequest,
): Promise<{ comparison: Comparison; subjects: Subject[] }> {
  const settings = resolveSettings(compareParameters, request.settings);
  const subjects = [request.reference, ...new Set(request.recordings)].map((one) => loadSubject(project, one));
  const [reference, ...others] = subjects;
  return { subjects, comparison: await work.run('compareRecordings', { reference, others, settings }) };
}

function loadSubject(project: Project, reference: Reference): Subject {
  const { item, recording } = loadRecording(project, reference);
  if (item.kind !== 'run') return { name: item.name, recording };
  const items = listItems(project);
  const inputsOf = ({ inputs }: Item, wanted: string): Item[] =>
    items.filter((other) => inputs.some(({ id, role }) => id === other.id && role === wanted));
  const examples = inputsOf(item, 'graph')
    .flatMap((graph) => inputsOf(graph, 'example'))
    .filter(hasTracks)
    .map(({ id, name }) => ({ name, tracks: loadRecording(project, id).recording.tracks }));
  return { name: item.name, recording, examples };
}

/** The line belongs to a place, so it is kept with the recording that serves as the reference. */
export function readFlowLine(project: Project, reference: Reference): FlowLine | undefined {
  return readEntry(project, findItem(project, reference, RECORDING_KINDS).id, LINE_KEY);
}

export function setFlowLine(project: Project, reference: Reference, line: FlowLine | undefined): void {
  const { id } = findItem(project, reference, RECORDING_KINDS);
  edit(project, `${line ? 'draw' : 'remove'} the flow line`, (step) => step.setEntry(id, LINE_KEY, line));
}
