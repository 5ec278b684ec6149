import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../core/input-error.ts';
import type { RecordingOutline } from '../../core/playback/outline.ts';
import { copyRows, emptyColumns, forEachPerson, type Rows } from '../../core/playback/rows.ts';
import { slicesOver, windowOf } from '../../core/playback/window.ts';
import type { TimeSpan } from '../../core/trajectories/recording.ts';
import type { Work } from '../jobs/work.ts';
import { findItem, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { openRecording, type OpenRecording } from '../project/recordings.ts';

/** The recording that each project last played. Its list of people takes longer to read than a window does. */
const playing = new WeakMap<Project, { key: string; opened: Promise<OpenRecording> }>();

function opened(project: Project, reference: Reference): Promise<OpenRecording> {
  const { id, created } = findItem(project, reference, ['recording', 'run']);
  const key = `${id} ${created}`;
  const known = playing.get(project);
  if (known?.key === key) return known.opened;
  const opening = openRecording(project, id);
  playing.set(project, { key, opened: opening });
  opening.catch(() => playing.delete(project));
  return opening;
}

export async function loadOutline(project: Project, reference: Reference): Promise<RecordingOutline> {
  return (await opened(project, reference)).outline;
}

export async function loadWindow(project: Project, reference: Reference, span: TimeSpan): Promise<Rows> {
  if (span.end < span.start) throw new InputError('The window ends before it starts; swap its two times.');
  const { outline, slices } = await opened(project, reference);
  return windowOf(outline, slices, span);
}

/** All rows of one person. They lie in every slice of their time, so other requests get a turn after each. */
export async function loadPerson(project: Project, work: Work, reference: Reference, id: string): Promise<Rows> {
  const { outline, slices } = await opened(project, reference);
  const person = outline.ids.indexOf(id);
  if (person < 0) throw new InputError(`There is nobody called "${id}" in this recording; choose someone else.`);
  const { hasFacing } = outline.traits[outline.traitsOf[person]];
  const { first, last } = slicesOver(slices, { start: outline.starts[person], end: outline.ends[person] });
  const parts = [];
  for (let n = first; n <= last; n++) {
    await setImmediate();
    work.signal.throwIfAborted();
    work.progress((n - first) / (last - first + 1), 'Reading');
    const slice = slices.read(n);
    const part = emptyColumns(slice.counts[slice.people.indexOf(person)] ?? 0, hasFacing);
    forEachPerson(slice, (owner, from, count) => owner === person && copyRows(slice, from, part, 0, count));
    parts.push(part);
  }
  const count = parts.reduce((sum, { t }) => sum + t.length, 0);
  const rows = { people: Uint32Array.of(person), counts: Uint32Array.of(count), ...emptyColumns(count, hasFacing) };
  let at = 0;
  for (const part of parts) {
    copyRows(part, 0, rows, at, part.t.length);
    at += part.t.length;
  }
  return rows;
}
