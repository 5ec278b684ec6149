import { decimal } from '../formats/lines.ts';
import { InputError } from '../input-error.ts';
import type { Parameters, Settings } from '../parameters.ts';
import { type TimeSpan, timeSpanOf } from '../trajectories/recording.ts';
import type { Staging } from './staging.ts';

export const filmParameters = {
  size: {
    label: 'Size',
    help: 'Width and height of the video, in pixels.',
    default: '1280x720',
    choices: ['640x360', '1280x720', '1920x1080', '3840x2160', '1080x1080'],
  },
  fps: { label: 'Frame rate', help: 'Of the video.', unit: 'frames/s', default: 25, min: 1, max: 120 },
  speed: {
    label: 'Speed',
    help: 'Seconds of the run in each second of video.',
    unit: '×',
    default: 1,
    min: 0.05,
    max: 100,
  },
} satisfies Parameters;

export const planFilmParameters = {
  ...filmParameters,
  trail: {
    label: 'Trails',
    help: 'The time of path that is drawn behind each person.',
    unit: 's',
    default: 3,
    min: 0,
    max: 600,
  },
  dark: { label: 'Dark background', help: 'Draws the plan on a dark background.', default: false },
} satisfies Parameters;

export const animationParameters = {
  limbs: {
    label: 'Arms and legs move',
    help: 'Without it each person is one animated node: a much smaller file, to which you attach characters of your own.',
    default: true,
  },
} satisfies Parameters;

/** Seconds on the run's clock. What is left out is its start or its end. */
export interface Excerpt {
  from?: number;
  until?: number;
}

export function spanToExport({ troupes, windows }: Staging, { from = -Infinity, until = Infinity }: Excerpt): TimeSpan {
  const whole = windows?.span ?? timeSpanOf(troupes.flatMap(({ tracks }) => tracks));
  const span = { start: Math.max(from, whole.start), end: Math.min(until, whole.end) };
  if (span.end > span.start) return span;
  if (whole.end === whole.start)
    throw new InputError('Nobody moves in this run, so there is nothing to export; choose another.');
  throw new InputError(
    `There is nothing to export in that time; give a start before the end, between ${decimal(whole.start, 1)} and ${decimal(whole.end, 1)} s.`,
  );
}

/** The size of a video, and how its frames lie on the run's clock. */
export interface Reel {
  width: number;
  height: number;
  fps: number;
  frames: number;
  /** Frame n shows start + n × step seconds. */
  start: number;
  step: number;
}

export function reelOf({ start, end }: TimeSpan, { size, fps, speed }: Settings<typeof filmParameters>): Reel {
  const [width, height] = size.split('x').map(Number);
  const step = speed / fps;
  return { width, height, fps, frames: Math.max(1, Math.round((end - start) / step)), start, step };
}
