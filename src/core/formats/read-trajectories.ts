import type { Homography } from '../geometry/homography.ts';
import { InputError } from '../input-error.ts';
import type { Recording } from '../trajectories/recording.ts';
import { convertObstacle, convertTrack, scaling } from './to-metres.ts';
import type { FileContent } from './trajectories/format.ts';
import { formatNamed, recogniseFormat } from './trajectories/formats.ts';
import { METRES_PER_UNIT, type Unit } from './units.ts';

/** What the user says of a file. It overrides what the file says. */
export interface FileFacts {
  format?: string;
  fps?: number;
  unit?: Unit;
  /** Metres per pixel. */
  scale?: number;
  homography?: Homography;
}

export type Question = 'fps' | 'unit';

export interface Reading {
  format: string;
  /** In the file's own units for as long as there are open questions. */
  recording: Recording;
  /** What neither the file nor the user has said. */
  questions: Question[];
  stated: Pick<FileContent, 'clock' | 'fps' | 'unit'>;
  notes: string[];
  warnings: string[];
}

/** Reads what it can without guessing, and lists the questions that remain. */
export function examineTrajectories(text: string, facts: FileFacts): Reading {
  if ([facts.unit, facts.scale, facts.homography].filter((way) => way !== undefined).length > 1) {
    throw new InputError('a unit, a scale and a homography each say how to reach metres; give only one.');
  }
  const format = facts.format ?? recogniseFormat(text);
  const content = formatNamed(format).read(text);
  const { clock, fps, unit } = content;

  const ticksPerSecond = clock === 'seconds' ? 1 : (facts.fps ?? fps?.value);
  const inPixels = facts.homography ?? (facts.scale === undefined ? undefined : scaling(facts.scale));
  const knownUnit = facts.unit ?? unit?.value;
  const toMetres = inPixels ?? (knownUnit && scaling(METRES_PER_UNIT[knownUnit]));
  const questions: Question[] = [...(ticksPerSecond ? [] : ['fps' as const]), ...(toMetres ? [] : ['unit' as const])];

  if (content.facingInPixels && !inPixels) for (const track of content.tracks) delete track.facing;
  const conversion = [ticksPerSecond ?? 1, toMetres ?? scaling(1)] as const;
  const recording: Recording = {
    tracks: content.tracks.map((track) => convertTrack(track, ...conversion)),
    obstacles: (content.obstacles ?? []).map((obstacle) => convertObstacle(obstacle, ...conversion)),
    groups: [],
  };
  const notes = [...sourcesOfFacts(content, facts), ...content.notes];
  return {
    format,
    recording,
    questions,
    stated: { clock, fps, unit },
    notes,
    warnings: [...overrides(content, facts), ...cutShort(text)],
  };
}

const ASKED: Record<Question, { what: string; how: string }> = {
  fps: { what: 'its frame rate', how: '--fps N' },
  unit: { what: 'its unit of length', how: '--unit m|cm|mm|ft (for pixels, --scale or --homography)' },
};

/** Like `examineTrajectories`, but an open question is an error. */
export function readTrajectories(text: string, facts: FileFacts = {}): Reading {
  const reading = examineTrajectories(text, facts);
  if (reading.questions.length === 0) return reading;
  const all = (part: 'what' | 'how'): string =>
    reading.questions.map((question) => ASKED[question][part]).join(' and ');
  throw new InputError(
    `this ${formatNamed(reading.format).label} file does not state ${all('what')}; give ${all('how')}.`,
  );
}

function sourcesOfFacts({ fps, unit }: FileContent, facts: FileFacts): string[] {
  const notes: string[] = [];
  if (fps && facts.fps === undefined) notes.push(`${fps.value} frames/s, ${fps.source}.`);
  if (unit && !(facts.unit ?? facts.scale ?? facts.homography))
    notes.push(`Positions in ${unit.value}, ${unit.source}.`);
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
function cutShort(text: string): string[] {
  if (/\s$/.test(text)) return [];
  const lengths = text
    .slice(-2000)
    .split('\n')
    .slice(1)
    .slice(-5)
    .map((line) => /[\d.]*$/.exec(line)?.[0].length ?? 0);
  const last = lengths.pop() ?? 0;
  if (lengths.length < 4 || lengths.some((length) => length <= last + 1)) return [];
  return [
    `The last value on line ${text.split('\n').length} is shorter than those above it; the file may be cut short.`,
  ];
}
