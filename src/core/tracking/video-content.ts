import type { Calibration } from '../calibration/calibration.ts';
import type { Size } from '../calibration/lens.ts';
import { solveCalibration, type SolvedCalibration } from '../calibration/solve.ts';
import type { Obstacle } from '../geometry/obstacle.ts';
import { InputError } from '../input-error.ts';
import { idOrder } from '../trajectories/recording.ts';
import type { Person } from './person.ts';

/** What the user has made of a video. */
export interface VideoContent {
  /** In order of id. */
  people: Person[];
  /** In pixels. */
  obstacles: Obstacle[];
  /** May be unfinished. */
  calibration?: Calibration;
  /** The rate at which it was filmed, where that is not the file's. */
  fps?: number;
}

/** From this frame on, what was one person's path is another's. Tags and groups follow it. */
export interface Handover {
  from: string;
  to: string;
  frame: number;
}

/** One edit. What it does not name stays; null removes. */
export interface VideoChange {
  people?: Person[];
  removed?: string[];
  handovers?: Handover[];
  obstacles?: Obstacle[];
  calibration?: Calibration | null;
  fps?: number | null;
}

export const NO_CONTENT: VideoContent = { people: [], obstacles: [] };

export function changedContent(content: VideoContent, change: VideoChange): VideoContent {
  const {
    people = [],
    removed = [],
    obstacles = content.obstacles,
    calibration = content.calibration,
    fps = content.fps,
  } = change;
  const replaced = new Set([...removed, ...people.map(({ id }) => id)]);
  return {
    people:
      replaced.size === 0
        ? content.people
        : [...content.people.filter(({ id }) => !replaced.has(id)), ...people].sort((a, b) => idOrder(a.id, b.id)),
    obstacles,
    calibration: calibration ?? undefined,
    fps: fps ?? undefined,
  };
}

/** The solution, or else what stands in its way. Neither without a calibration. */
export function trySolving(
  calibration: Calibration | undefined,
  size: Size,
): { solved?: SolvedCalibration; problem?: string } {
  try {
    return { solved: calibration && solveCalibration(calibration, size) };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}
