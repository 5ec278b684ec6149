import { counted } from '../../facts.ts';
import type { Track } from '../../trajectories/recording.ts';
import { decimal, faultAt, type Line, linesOf, numberAt, quoted } from '../lines.ts';
import type { FileContent, Source, WritableFormat } from './format.ts';
import { ALWAYS_METRES } from './number-table.ts';
import { benchmarkStride, framed } from './numbered-tracks.ts';
import { RowCollector } from './row-collector.ts';

/** The benchmark observes 9 rows of a scene and predicts 12. */
const SCENE_ROWS = 21;

export const trajnet: WritableFormat = {
  label: 'TrajNet++',
  extension: 'ndjson',
  countsFrames: true,
  recognises: ({ head }) => head.some(({ text }) => /^\{.{0,200}?"(track|scene)"\s*:/.test(text)),
  read,
  write(recording, fps) {
    const every = benchmarkStride(fps);
    const { byFrame, people, notes } = framed(recording, fps, every);
    // Its reader sees only what lies in a scene, and only a scene states the rate.
    const length = Math.min(
      SCENE_ROWS,
      people.reduce((most, { rows }) => Math.max(most, rows), 1),
    );
    const scenes = people.flatMap(({ id, firstFrame, rows }) =>
      Array.from({ length: Math.floor(rows / length) }, (_, n) => ({ id, start: firstFrame + n * length * every })),
    );
    notes.push(`A row every ${every} frames, with ${counted(scenes.length, 'scene')} of ${length} rows.`);
    function* text(): Generator<string> {
      for (const [n, { id, start }] of scenes.entries())
        yield `{"scene": {"id": ${n}, "p": ${id}, "s": ${start}, "e": ${start + (length - 1) * every}, "fps": ${fps / every}, "tag": 0}}\n`;
      for (const { frame, id, x, y } of byFrame)
        yield `{"track": {"f": ${frame}, "p": ${id}, "x": ${decimal(x, 6)}, "y": ${decimal(y, 6)}}}\n`;
    }
    return { text: text(), notes };
  },
};

type Fields = Record<string, unknown>;

function read({ text }: Source): FileContent {
  const rows = new RowCollector();
  const rowRates = new Set<number>();
  let [lastLine, alternatives] = [1, 0];
  for (const line of linesOf(text)) {
    lastLine = line.number;
    if (/^(#|\/\/|```)/.test(line.text)) continue;
    const { track, scene } = recordOf(line);
    const number = (fields: Fields, name: string): number => {
      const value = fields[name];
      return typeof value === 'number' && Number.isFinite(value) ? value : numberAt(line.number, name, textOf(value));
    };
    if (scene?.fps) rowRates.add(number(scene, 'fps'));
    if (!track) continue;
    if (track.prediction_number ?? track.pred_number) alternatives++;
    else rows.add(line.number, textOf(track.p).trim(), number(track, 'f'), number(track, 'x'), number(track, 'y'));
  }
  const content = rows.finish(lastLine);
  if (alternatives) content.notes.push(`Left out as predictions after the first: ${counted(alternatives, 'row')}.`);
  const [rowRate] = rowRates;
  const value = Number((rowRate * shortestStep(content.tracks)).toPrecision(12));
  const isStated = rowRates.size === 1 && value > 0 && Number.isFinite(value);
  const fps = isStated ? { value, source: `since the scenes state ${rowRate} rows a second` } : undefined;
  return { ...content, clock: 'frames', fps, unit: ALWAYS_METRES };
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : value === null || value === undefined ? '' : JSON.stringify(value);
}

function recordOf({ number, text }: Line): { track?: Fields; scene?: Fields } {
  let record: { track?: Fields; scene?: Fields } | null;
  try {
    record = JSON.parse(text);
  } catch {
    throw faultAt(number, `${quoted(text)} is not one whole JSON object; complete it, and keep each on one line.`);
  }
  if (record && typeof (record.track ?? record.scene) === 'object') return record;
  throw faultAt(number, `${quoted(text)} is neither a "track" nor a "scene"; correct or remove it.`);
}

function shortestStep(tracks: Track[]): number {
  let shortest = Infinity;
  for (const { t } of tracks)
    for (let row = 1; row < t.length; row++) shortest = Math.min(shortest, t[row] - t[row - 1]);
  return shortest;
}
