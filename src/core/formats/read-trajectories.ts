import type { Homography } from '../geometry/homography.ts';
import { InputError } from '../input-error.ts';
import { type Recording, recordingOf } from '../trajectories/recording.ts';
import { lineEndsIn, piecesOf, type Text } from './lines.ts';
import { convertObstacle, convertTrack, mirrored, scaling } from './to-metres.ts';
import type { FileContent, LayoutFacts } from './trajectories/format.ts';
import { formatKey, importFormats, recogniseFormat, sourceOf, textFormats } from './trajectories/formats.ts';
import { METRES_PER_UNIT, type Unit } from './units.ts';

/** What the user says of a file. It overrides what the file says. */
export interface FileFacts extends LayoutFacts {
  format?: string;
  fps?: number;
  unit?: Unit;
  /** Metres per pixel. */
  scale?: number;
  homography?: Homography;
  /** Turns y round, once the positions are metres. */
  flipY?: boolean;
}

export type Question = 'fps' | 'unit';

export interface Reading {
  format: string;
  /** In the file's own units for as long as there are open questions. */
  recording: Recording;
  /** What neither the file nor the user has said. */
  questions: Question[];
  stated: Pick<FileContent, 'clock' | 'fps' | 'unit' | 'yDown'>;
  notes: string[];
  warnings: string[];
}

/** Characters at the end of a file that show whether it was cut short. */
const TAIL = 2000;

/** Reads what it can without guessing, and lists the questions that remain. */
export function examineTrajectories(text: Text, facts: FileFacts): Reading {
  let tail = '';
  function* watched(): Generator<string> {
    tail = '';
    for (const piece of piecesOf(text)) {
      tail = (tail + piece.slice(-TAIL)).slice(-TAIL);
      yield piece;
    }
  }
  const source = sourceOf({ [Symbol.iterator]: watched });
  const format = facts.format
    ? formatKey(importFormats, facts.format)
    : recogniseFormat(source, Boolean(facts.columns));
  const { label } = importFormats[format];
  if (!Object.hasOwn(textFormats, format)) throw new InputError(`this is text, not ${label}; choose another format.`);
  if ((facts.columns ?? facts.timeUnit ?? facts.angleUnit) && !textFormats[format].isMapped)
    throw new InputError(`${label} has its own columns and units; to choose them, read it as the format "table".`);
  const content = textFormats[format].read(source, { ...facts, inPixels: Boolean(facts.scale ?? facts.homography) });
  return readingOf(format, { ...content, warnings: [...content.warnings, ...cutShort(text, tail)] }, facts);
}

/** Takes a file's content to seconds and metres, as far as the file and the user say how. */
export function readingOf(format: string, content: FileContent, facts: FileFacts): Reading {
  if ([facts.unit, facts.scale, facts.homography].filter((way) => way !== undefined).length > 1) {
    throw new InputError('a unit, a scale and a homography each say how to reach metres; give only one.');
  }
  const { clock, fps, unit } = content;

  const ticksPerSecond = clock === 'seconds' ? 1 : (facts.fps ?? fps?.value);
  const inPixels = facts.homography ?? (facts.scale === undefined ? undefined : scaling(facts.scale));
  const knownUnit = facts.unit ?? unit?.value;
  const toMetres = inPixels ?? (knownUnit && scaling(METRES_PER_UNIT[knownUnit]));
  const questions: Question[] = [...(ticksPerSecond ? [] : ['fps' as const]), ...(toMetres ? [] : ['unit' as const])];

  if (content.facingInPixels && !inPixels) for (const track of content.tracks) delete track.facing;
  const matrix = toMetres ?? scaling(1);
  const conversion = [ticksPerSecond ?? 1, facts.flipY ? mirrored(matrix) : matrix] as const;
  for (const track of content.tracks) convertTrack(track, ...conversion, content.sizesInMetres);
  const obstacles = (content.obstacles ?? []).map((obstacle) => convertObstacle(obstacle, ...conversion));
  return {
    format,
    recording: recordingOf(content.tracks, obstacles),
    questions,
    stated: { clock, fps, unit, yDown: content.yDown },
    notes: [...sourcesOfFacts(content, facts), ...content.notes],
    warnings: [...overrides(content, facts), ...content.warnings],
  };
}

const ASKED: Record<Question, { what: string; how: string }> = {
  fps: { what: 'its frame rate', how: '--fps N' },
  unit: { what: 'its unit of length', how: '--unit m|cm|mm|ft (for pixels, --scale or --homography)' },
};

/** Like `examineTrajectories`, but an open question is an error. */
export function readTrajectories(text: Text, facts: FileFacts = {}): Reading {
  return answered(examineTrajectories(text, facts));
}

export function answered(reading: Reading): Reading {
  if (reading.questions.length === 0) return reading;
  const all = (part: 'what' | 'how'): string =>
    reading.questions.map((question) => ASKED[question][part]).join(' and ');
  const file = reading.format === 'table' ? 'table' : `${importFormats[reading.format].label} file`;
  throw new InputError(`this ${file} does not state ${all('what')}; give ${all('how')}.`);
}

function sourcesOfFacts({ fps, unit, yDown }: FileContent, facts: FileFacts): string[] {
  const notes: string[] = [];
  if (fps && facts.fps === undefined) notes.push(`${fps.value} frames/s, ${fps.source}.`);
  if (unit && !(facts.unit ?? facts.scale ?? facts.homography))
    notes.push(`Positions in ${unit.value}, ${unit.source}.`);
  if (yDown && !facts.flipY && !facts.homography)
    notes.push(
      'In this format y points down, so the plan is a mirror image of the scene unless you flip y (--flip-y).',
    );
  return notes;
}

function overrides({ clock, fps }: FileContent, facts: FileFacts): string[] {
  if (facts.fps === undefined) return [];
  if (clock === 'seconds') return ['The times in this file are seconds, so the frame rate was not used.'];
  return fps && fps.value !== facts.fps
    ? [`Read at ${facts.fps} frames/s as you said, not at ${fps.value} (${fps.source}).`]
    : [];
}

/** A file cut inside its last number still parses. Its only trace is a short last value with no line end. */
function cutShort(text: Text, tail: string): string[] {
  if (/\s$/.test(tail)) return [];
  const lengths = tail
    .split('\n')
    .slice(1)
    .slice(-5)
    .map((line) => /[\d.]*$/.exec(line)?.[0].length ?? 0);
  const last = lengths.pop() ?? 0;
  if (lengths.length < 4 || lengths.some((length) => length <= last + 1)) return [];
  let lines = 1;
  for (const piece of piecesOf(text)) lines += lineEndsIn(piece);
  return [`The last value on line ${lines} is shorter than those above it; the file may be cut short.`];
}
