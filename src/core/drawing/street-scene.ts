import type { Calibration } from '../calibration/calibration.ts';
import type { Point } from '../geometry/point.ts';
import { seededRandom } from '../random.ts';
import { LAMP_POSTS, STREET } from '../sample/walker.ts';
import { positionAt, type Track } from '../trajectories/recording.ts';
import { fillPath, type Pen, strokePath, traceDisc, writeText } from './pen.ts';

export const STREET_FILM = { width: 960, height: 540, fps: 12.5 };

/** A pinhole camera across the street: metres, radians below the horizon, and pixels. */
const CAMERA = { x: STREET.length / 2, y: -8, height: 8, pitch: 0.57, focalLength: 1000 };
/** The corners of a 4 m by 3 m bay that is painted on the ground, for trying the calibration. */
const BAY: Point[] = [
  { x: 8, y: 2 },
  { x: 12, y: 2 },
  { x: 12, y: 5 },
  { x: 8, y: 5 },
];
const SHIRTS = ['#c23b3b', '#2c62b8', '#e0a020', '#2f8f5b', '#7a45a8', '#f0f0ea', '#20262e', '#d9692a', '#19a0a8'];
const TROUSERS = ['#232a38', '#3b3128', '#31465f', '#161616'];

/** `scale` is pixels for each metre at that depth. */
export function streetPixel({ x, y }: Point, height = 0): Point & { scale: number } {
  const [ahead, below] = [y - CAMERA.y, CAMERA.height - height];
  const [cos, sin] = [Math.cos(CAMERA.pitch), Math.sin(CAMERA.pitch)];
  const scale = CAMERA.focalLength / (ahead * cos + below * sin);
  return {
    x: STREET_FILM.width / 2 + scale * (x - CAMERA.x),
    y: STREET_FILM.height / 2 + scale * (below * cos - ahead * sin),
    scale,
  };
}

export function streetCalibration(): Calibration {
  const pointOf = (ground: Point): { pixel: Point; ground: Point } => {
    const { x, y } = streetPixel(ground);
    return { pixel: { x, y }, ground };
  };
  return { method: 'points', points: [...BAY, ...LAMP_POSTS].map(pointOf) };
}

function traceThrough(pen: Pen, pixels: Point[]): void {
  pixels.forEach(({ x, y }, index) => pen[index ? 'lineTo' : 'moveTo'](x, y));
}

/** One frame of the sample's video. */
export function paintStreet(pen: Pen, tracks: readonly Track[], time: number): void {
  paintScenery(pen);
  const figures = tracks.flatMap((track, index) => {
    const position = positionAt(track, time);
    return position ? [{ y: position.y, paint: () => paintFigure(pen, position, index) }] : [];
  });
  const posts = LAMP_POSTS.map((post) => ({ y: post.y, paint: () => paintLampPost(pen, post) }));
  for (const { paint } of [...figures, ...posts].sort((a, b) => b.y - a.y)) paint();
  writeText(pen, 'SYNTHETIC', { x: 10, y: STREET_FILM.height - 10 }, '#ffffff');
}

function paintScenery(pen: Pen): void {
  const random = seededRandom(1);
  pen.fillStyle = '#55585c';
  pen.fillRect(0, 0, STREET_FILM.width, STREET_FILM.height);
  for (let x = -2; x < STREET.length + 2; x++) {
    for (let y = 0; y < STREET.width; y++) {
      const slab = [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ].map(([dx, dy]) => streetPixel({ x: x + dx, y: y + dy }));
      fillPath(pen, `hsl(35 8% ${62 + 5 * random()}%)`, () => traceThrough(pen, slab));
    }
  }
  const front = (left: number, right: number, bottom: number, top: number, colour: string): void => {
    const corners = [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ].map(([x, height]) => streetPixel({ x, y: STREET.width }, height));
    fillPath(pen, colour, () => traceThrough(pen, corners));
  };
  for (let x = -2; x < STREET.length + 2; x += 4) {
    front(x, x + 4, 0, 6, `hsl(${20 + 25 * random()} 28% ${58 + 16 * random()}%)`);
    front(x + 0.6, x + 3.4, 0.8, 2.6, '#6f8796');
  }
  strokePath(pen, '#f4f1e6', 2.5, () =>
    traceThrough(
      pen,
      [...BAY, BAY[0]].map((corner) => streetPixel(corner)),
    ),
  );
}

function paintLampPost(pen: Pen, post: Point): void {
  const [foot, lamp] = [streetPixel(post), streetPixel(post, 3.4)];
  strokePath(pen, '#2d3238', 0.12 * foot.scale, () => traceThrough(pen, [foot, lamp]));
  fillPath(pen, '#e9e4cf', () => traceDisc(pen, lamp, 0.17 * lamp.scale));
}

function paintFigure(pen: Pen, { x, y }: Point, index: number): void {
  const stature = 1.6 + 0.25 * seededRandom(index)();
  const at = (along: number, share: number): Point => streetPixel({ x: x + along, y }, share * stature);
  const { scale } = streetPixel({ x, y });
  // The legs swing with the distance walked, so they rest when the person does.
  const stride = 0.04 + 0.16 * Math.abs(Math.sin(4.4 * x + index));
  strokePath(pen, TROUSERS[index % TROUSERS.length], 0.15 * scale, () =>
    traceThrough(pen, [at(-stride, 0.05), at(0, 0.5), at(stride, 0.05)]),
  );
  strokePath(pen, SHIRTS[index % SHIRTS.length], 0.38 * scale, () => traceThrough(pen, [at(0, 0.56), at(0, 0.74)]));
  fillPath(pen, ['#c99a76', '#7b5238', '#e3b999'][index % 3], () => traceDisc(pen, at(0, 0.93), 0.115 * scale));
}
