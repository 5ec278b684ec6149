import { clamp, mean, median } from '../statistics.ts';
import type { Picture } from '../tracking/picture.ts';

/** The scene with nobody in it, around one moment of the video. */
export interface Plate extends Picture {
  frame: number;
  /** For each pixel, the difference in colour (in levels of 255) that noise, leaves and trembling edges explain. */
  tolerance: Uint8Array;
}

/** What to multiply a picture's red, green and blue by, to light it like the plate. */
export type Gain = [number, number, number];

const CONTRAST_SHARE = 0.09;
const NOISE_MULTIPLE = 2;
const EDGE_SHARE = 0.12;
const GAIN_POINTS = 99;

/** The median of each pixel: right wherever the ground shows for more than half of the time. */
export function learnPlate(samples: Picture[], frame: number): Plate {
  const { width, height } = samples[0];
  const middle = samples[samples.length >> 1];
  const gains = samples.map((sample) => gainTowards(middle, sample));
  const data = new Uint8Array(3 * width * height);
  const noise = new Float32Array(width * height);
  const counts = new Uint16Array(256);
  const pictures = samples.map((sample) => sample.data);
  const channelGains = [0, 1, 2].map((channel) => Float32Array.from(gains, (gain) => gain[channel]));
  const half = samples.length / 2;
  for (let i = 0; i < data.length; i++) {
    const gain = channelGains[i % 3];
    counts.fill(0);
    for (let s = 0; s < pictures.length; s++) counts[Math.min(255, (pictures[s][i] * gain[s] + 0.5) | 0)]++;
    let level = 0;
    for (let below = counts[0]; below < half; below += counts[level]) level++;
    let deviation = 0;
    for (let near = counts[level]; near < half;) {
      deviation++;
      if (level >= deviation) near += counts[level - deviation];
      if (level + deviation < 256) near += counts[level + deviation];
    }
    data[i] = level;
    noise[(i / 3) | 0] += deviation / 3;
  }
  return { width, height, data, frame, tolerance: toleranceOf({ width, height, data }, noise) };
}

function toleranceOf({ width, height, data }: Picture, noise: Float32Array): Uint8Array {
  const floor = Math.max(4, NOISE_MULTIPLE * median(noise));
  const brightness = mean(data);
  const green = (x: number, y: number): number =>
    data[3 * (clamp(y, 0, height - 1) * width + clamp(x, 0, width - 1)) + 1];
  return Uint8Array.from(noise, (own, i) => {
    const x = i % width;
    const y = (i - x) / width;
    const edge = Math.abs(green(x + 1, y) - green(x - 1, y)) + Math.abs(green(x, y + 1) - green(x, y - 1));
    const local = (data[3 * i] + data[3 * i + 1] + data[3 * i + 2]) / 3;
    const least = Math.max(floor, (CONTRAST_SHARE * (brightness + local)) / 2);
    // Where people often stand, the deviation is theirs and not noise, hence the ceiling.
    return Math.min(255, 2.5 * least, Math.max(least, NOISE_MULTIPLE * own, EDGE_SHARE * edge));
  });
}

/** Undoes clouds and automatic exposure. The median ignores the people. */
export function gainTowards(reference: Picture, picture: Picture): Gain {
  const pixels = picture.width * picture.height;
  const ratios = new Float32Array(GAIN_POINTS);
  const gainOf = (channel: number): number => {
    for (let point = 0; point < GAIN_POINTS; point++) {
      const i = 3 * Math.floor(((point * 0.618034) % 1) * pixels) + channel;
      ratios[point] = (reference.data[i] + 1) / (picture.data[i] + 1);
    }
    return clamp(ratios.sort()[GAIN_POINTS >> 1], 0.4, 2.5);
  };
  return [gainOf(0), gainOf(1), gainOf(2)];
}

/** How surely a colour is something other than the ground that the plate shows there, from 0 to 1. */
export function foregroundChance(
  red: number,
  green: number,
  blue: number,
  groundRed: number,
  groundGreen: number,
  groundBlue: number,
  tolerance: number,
): number {
  const difference = (red - groundRed) ** 2 + (green - groundGreen) ** 2 + (blue - groundBlue) ** 2;
  if (difference < 3 * tolerance * tolerance) return 0;
  const chance = Math.min(1, Math.sqrt(difference / 3) / tolerance - 1);
  // A shadow darkens the ground and keeps its hue. So does a grey coat on tarmac, which is why some chance remains.
  const light = (red + green + blue + 1) / (groundRed + groundGreen + groundBlue + 1);
  if (light < 0.5 || light > 1) return chance;
  const tint = (red - light * groundRed) ** 2 + (green - light * groundGreen) ** 2 + (blue - light * groundBlue) ** 2;
  return chance * Math.min(1, Math.max(0.3, (0.65 - light) / 0.15, tint / (tolerance * tolerance)));
}

/** 1 for each pixel that is more likely foreground than not. */
export function foregroundMask(plate: Plate, picture: Picture): Uint8Array {
  const [red, green, blue] = gainTowards(plate, picture);
  const { data } = picture;
  const { data: ground, tolerance } = plate;
  const mask = new Uint8Array(tolerance.length);
  for (let pixel = 0, i = 0; pixel < mask.length; pixel++, i += 3) {
    const chance = foregroundChance(
      data[i] * red,
      data[i + 1] * green,
      data[i + 2] * blue,
      ground[i],
      ground[i + 1],
      ground[i + 2],
      tolerance[pixel],
    );
    if (chance > 0.5) mask[pixel] = 1;
  }
  return withoutSpecks(mask, plate.width);
}

/** The pixels on the plate's outlines, which are the first to turn into foreground when the camera moves. */
export function edgePixels({ width, height, data }: Picture): number[] {
  const edges: number[] = [];
  const green = (pixel: number): number => data[3 * pixel + 1];
  const least = 0.15 * mean(data);
  for (let i = width; i < (height - 1) * width; i++) {
    if (Math.abs(green(i + 1) - green(i - 1)) + Math.abs(green(i + width) - green(i - width)) > least) edges.push(i);
  }
  return edges;
}

/** Keeps the pixels that have at least two of their four neighbours. */
function withoutSpecks(mask: Uint8Array, width: number): Uint8Array {
  const kept = new Uint8Array(mask.length);
  for (let i = mask.indexOf(1); i >= 0; i = mask.indexOf(1, i + 1)) {
    const neighbours = (mask[i - 1] ?? 1) + (mask[i + 1] ?? 1) + (mask[i - width] ?? 1) + (mask[i + width] ?? 1);
    if (neighbours >= 2) kept[i] = 1;
  }
  return kept;
}
