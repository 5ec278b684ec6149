import type { Point } from '../../core/geometry/point.ts';
import { endOf, startOf, stretchesOf, type TimeSpan, type Track } from '../../core/trajectories/recording.ts';

/** Where a lane is drawn, in screen pixels. */
export interface LaneStrip {
  pen: CanvasRenderingContext2D;
  xOf(time: number): number;
  top: number;
  height: number;
}

/** Screen pixels, unless a lane says otherwise. */
export const LANE_HEIGHT = 13;

/** Something in a lane that can be pressed, and perhaps dragged, in place of moving the clock. */
export interface LaneGrip {
  cursor: string;
  press(): void;
  /** `seconds` is how far the pointer has come from where it was pressed. Escape cancels. */
  drag?: { move(seconds: number): void; end(): void; cancel(): void };
}

/** One person on the timeline. Only the lanes in view are painted. */
export interface Lane extends TimeSpan {
  id: string;
  height?: number;
  paint(strip: LaneStrip): void;
  /** What is under the pointer, whose y counts from the top of the lane. */
  gripAt?(pointer: Point, xOf: LaneStrip['xOf']): LaneGrip | undefined;
}

export function paintBar(
  { pen, xOf, top, height }: LaneStrip,
  { start, end }: TimeSpan,
  colour: string,
  thickness = 0.6,
): void {
  pen.fillStyle = colour;
  pen.fillRect(
    xOf(start),
    top + (height * (1 - thickness)) / 2,
    Math.max(1.5, xOf(end) - xOf(start)),
    height * thickness,
  );
}

/** A lane for each track, in order of entry. Unless `paint` says otherwise, it shows when the person is seen. */
export function trackLanes(
  tracks: readonly Track[],
  paint: string | ((strip: LaneStrip, track: number) => void),
): Lane[] {
  return tracks
    .map((track, index): Lane => ({
      id: track.id,
      start: startOf(track),
      end: endOf(track),
      paint(strip) {
        if (typeof paint !== 'string') return paint(strip, index);
        for (const stretch of stretchesOf(track))
          paintBar(strip, { start: startOf(stretch), end: endOf(stretch) }, paint);
      },
    }))
    .sort((a, b) => a.start - b.start);
}
