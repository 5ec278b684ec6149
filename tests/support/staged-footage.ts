import type { Point } from '../../src/core/geometry/point.ts';
import { seededRandom } from '../../src/core/random.ts';
import type { Box, Footage, Picture } from '../../src/core/tracking/picture.ts';
import { boxAt, type Placed, shareWithin } from '../../src/core/vision/sighting.ts';

type Colour = [number, number, number];

interface Actor {
  /** Seconds, x and y of the box's centre. The actor walks straight between these, and is absent outside them. */
  path: [number, number, number][];
  coat: Colour;
}

/** A scene of 320×240 pixels whose right answers are known. */
export interface Staging {
  actors: Actor[];
  seconds: number;
  fps?: number;
  fromAbove?: boolean;
  /** In front of everyone. */
  posts?: Box[];
  /** Where the camera's top left corner is in the scene. */
  camera?: (seconds: number) => Point;
  light?: (seconds: number) => number;
  shadows?: boolean;
  /** Enlarges the frame, and the boxes with it. */
  zoom?: number;
}

export const RED: Colour = [170, 40, 40];
export const BLUE: Colour = [40, 70, 160];
export const BLACK: Colour = [30, 30, 35];

const FRAME = { x: 0, y: 0, width: 320, height: 240 };
const NOISE_LEVELS = 8;
const random = seededRandom(1);
const GRAIN = Float32Array.from({ length: 2 ** 16 }, () => random() - 0.5);

export function walking(coat: Colour, ...path: Actor['path']): Actor {
  return { coat, path };
}

/** `truth` has, for each actor, the frames in which they are wholly within the picture. */
export function stage(staging: Staging): { footage: Footage; truth: Placed[][] } {
  const { actors, seconds, fps = 10, zoom = 1 } = staging;
  const times = Float64Array.from({ length: Math.round(seconds * fps) + 1 }, (_, frame) => frame / fps);
  const drawn = new Map<string, Picture>();
  const footage: Footage = {
    width: FRAME.width * zoom,
    height: FRAME.height * zoom,
    times,
    async *pictures(from, to, { width = FRAME.width * zoom, every = 1 } = {}) {
      for (let step = 0; step <= Math.abs(to - from); step += every) {
        const frame = from + step * Math.sign(to - from);
        const key = `${frame} ${width}`;
        if (!drawn.has(key)) drawn.set(key, draw(staging, times[frame], width));
        yield { frame, picture: drawn.get(key)! };
      }
    },
  };
  const truth = actors.map((actor) =>
    [...times].flatMap((time, frame) => {
      const box = boxOf(staging, actor, time);
      if (!box || shareWithin(box, FRAME) < 0.999) return [];
      return { frame, box: { x: box.x * zoom, y: box.y * zoom, width: box.width * zoom, height: box.height * zoom } };
    }),
  );
  return { footage, truth };
}

function boxOf({ fromAbove, camera }: Staging, { path }: Actor, time: number): Box | undefined {
  const leg = path.findIndex(([end], i) => i > 0 && time <= end && time >= path[i - 1][0]);
  if (leg < 0) return undefined;
  const [[start, fromX, fromY], [end, toX, toY]] = [path[leg - 1], path[leg]];
  const share = (time - start) / (end - start);
  const [x, y] = [fromX + share * (toX - fromX), fromY + share * (toY - fromY)];
  const height = fromAbove ? 16 : 22 + 0.18 * y;
  const corner = camera?.(time) ?? FRAME;
  return boxAt({ x: x - corner.x, y: y - corner.y }, fromAbove ? height : 0.38 * height, height);
}

function draw(staging: Staging, time: number, width: number): Picture {
  const scale = width / FRAME.width;
  const height = Math.round(FRAME.height * scale);
  const data = new Uint8ClampedArray(3 * width * height);
  const corner = staging.camera?.(time) ?? FRAME;
  /** `colourAt` is given coordinates from -1 to 1 within the box. */
  const paint = (box: Box, colourAt: (across: number, down: number, i: number) => Colour | undefined): void => {
    for (
      let y = Math.max(0, Math.round(box.y * scale));
      y < Math.min(height, (box.y + box.height) * scale - 0.5);
      y++
    ) {
      for (
        let x = Math.max(0, Math.round(box.x * scale));
        x < Math.min(width, (box.x + box.width) * scale - 0.5);
        x++
      ) {
        const i = 3 * (y * width + x);
        const colour = colourAt(
          (2 * ((x + 0.5) / scale - box.x)) / box.width - 1,
          (2 * ((y + 0.5) / scale - box.y)) / box.height - 1,
          i,
        );
        if (colour) [data[i], data[i + 1], data[i + 2]] = colour;
      }
    }
  };
  const slabs = (size: number, x: number, y: number): number =>
    GRAIN[
      (Math.floor((corner.x + x / scale) / size) * 251 + Math.floor((corner.y + y / scale) / size) * 4099) & 0xffff
    ];
  for (let y = 0.5, i = 0; y < height; y++) {
    for (let x = 0.5; x < width; x++, i += 3) {
      data[i] = data[i + 1] = 150 + 30 * slabs(23, x, y) + 20 * slabs(5, x, y);
      data[i + 2] = data[i] - 8;
    }
  }
  const present = staging.actors
    .flatMap((actor, index) => {
      const box = boxOf(staging, actor, time);
      return box ? { box, actor, stride: Math.sin(6 * time + index) } : [];
    })
    .sort((a, b) => a.box.y + a.box.height - b.box.y - b.box.height);
  for (const { box } of staging.shadows ? present : []) {
    const shadow = { x: box.x, y: box.y + 0.85 * box.height, width: box.height, height: 0.25 * box.height };
    paint(shadow, (across, down, i) =>
      across ** 2 + down ** 2 < 1 ? [0.6 * data[i], 0.6 * data[i + 1], 0.63 * data[i + 2]] : undefined,
    );
  }
  for (const { box, actor, stride } of present) {
    paint(box, (across, down) => (staging.fromAbove ? fromAbove : fromTheSide)(across, down, actor.coat, stride));
  }
  for (const post of staging.posts ?? [])
    paint({ ...post, x: post.x - corner.x, y: post.y - corner.y }, () => [90, 170, 160]);
  const light = staging.light?.(time) ?? 1;
  const offset = Math.round(time * 7919e2);
  for (let i = 0; i < data.length; i++) data[i] = light * data[i] + NOISE_LEVELS * GRAIN[(i + offset) & 0xffff];
  return { width, height, data: new Uint8Array(data.buffer) };
}

function fromTheSide(across: number, down: number, coat: Colour, stride: number): Colour | undefined {
  if (down < -0.7) return Math.abs(across) < 0.35 ? [120, 80, 60] : undefined;
  if (down < 0.1) return Math.abs(across) < 0.85 ? coat : undefined;
  return Math.abs(Math.abs(across) - 0.3 - 0.4 * down * Math.abs(stride)) < 0.3 ? [35, 40, 65] : undefined;
}

function fromAbove(across: number, down: number, coat: Colour): Colour | undefined {
  const radius = Math.hypot(across, down);
  if (radius > 1) return undefined;
  return radius < 0.4 ? [50, 35, 25] : coat;
}
