import { partOf, type Progress } from '../progress.ts';
import { mean, median } from '../statistics.ts';
import type { Footage, Picture } from '../tracking/picture.ts';
import { blobsOf } from './blobs.ts';
import { cameraShift, type Pyramid, pyramidOf } from './camera-shift.ts';
import { learnOccluders } from './occluders.ts';
import { learnPersonSize, type PersonSize } from './person-size.ts';
import { edgePixels, foregroundMask, learnPlate, type Plate } from './plate.ts';

/** What a video tells about its scene. Plain data. All pixels are those of the plates, which are of a reduced size. */
export interface Background {
  fixedCamera: boolean;
  /** One for each stretch of the video, as light and parked cars change. None for a moving camera. */
  plates: Plate[];
  /** Absent when too few people were seen. */
  personSize?: PersonSize;
  /** For each pixel, the chance in 255ths that people pass behind it. */
  occluders?: Uint8Array;
}

const PHASE = 'Learning the background';
const FIRST_PIXELS = 384 * 288;
const MOST_PIXELS = 1280 * 720;
/** The square root of a person's box area, in pixels: less than the first is too coarse, the second is enough. */
const LEAST_PERSON = 14;
const ENOUGH_PERSON = 22;
const STRETCH_SECONDS = 120;
const MOST_STRETCHES = 6;
/** Bounds the decoding, and with it the time, however long the video is. */
const MOST_STRETCH_FRAMES = 1500;
const SAMPLES = 80;
/** As a share of the width. A camera on a pole trembles this much, and still counts as fixed. */
const TREMBLE = 0.008;

export async function learnBackground(footage: Footage, progress: Progress): Promise<Background> {
  const widthFor = (pixels: number): number =>
    Math.min(footage.width, 2 * Math.round(Math.sqrt((pixels * footage.width) / footage.height) / 2));
  const width = widthFor(FIRST_PIXELS);
  let background = await learnAtWidth(footage, width, partOf(progress, 0, 0.7));
  const size = background.personSize;
  const person = size ? size.typical * Math.sqrt(size.aspect) : LEAST_PERSON / 2;
  if (background.fixedCamera && person < LEAST_PERSON && width < footage.width) {
    const finer = widthFor(Math.min(MOST_PIXELS, FIRST_PIXELS * (ENOUGH_PERSON / person) ** 2));
    background = await learnAtWidth(footage, finer, partOf(progress, 0.7, 1));
  }
  progress(1, PHASE);
  return background;
}

export function plateNear({ plates }: Background, frame: number): Plate {
  return plates.reduce((a, b) => (Math.abs(b.frame - frame) < Math.abs(a.frame - frame) ? b : a));
}

async function learnAtWidth(footage: Footage, width: number, progress: Progress): Promise<Background> {
  const stretches = stretchesOf(footage.times);
  const plates: Plate[] = [];
  const masks: Uint8Array[] = [];
  for (const [index, { from, to }] of stretches.entries()) {
    const samples: Picture[] = [];
    const every = Math.ceil((to - from + 1) / SAMPLES);
    for await (const { frame, picture } of footage.pictures(from, to, { width, every })) {
      samples.push({ ...picture, data: new Uint8Array(picture.data) });
      progress((index + (frame - from) / (to - from + 1)) / stretches.length, PHASE);
    }
    if (samples.length < 3 || cameraMoves(samples)) return { fixedCamera: false, plates: [] };
    const plate = learnPlate(samples, (from + to) / 2);
    const stretchMasks = samples.map((sample) => foregroundMask(plate, sample));
    if (!explains(plate, stretchMasks)) return { fixedCamera: false, plates: [] };
    plates.push(plate);
    masks.push(...stretchMasks.filter((_, sample) => sample % Math.ceil(stretches.length / 2) === 0));
  }
  const [{ width: columns, height: rows }] = plates;
  const blobs = masks.flatMap((mask) => blobsOf(mask, columns, rows));
  const personSize = learnPersonSize(blobs, columns, rows);
  return {
    fixedCamera: true,
    plates,
    personSize,
    occluders: personSize && learnOccluders(masks, columns, rows, personSize),
  };
}

function stretchesOf(times: Float64Array): { from: number; to: number }[] {
  const seconds = times[times.length - 1] - times[0];
  const count = Math.max(1, Math.min(MOST_STRETCHES, Math.round(seconds / STRETCH_SECONDS), times.length >> 5));
  const length = Math.min(MOST_STRETCH_FRAMES, Math.floor(times.length / count));
  return Array.from({ length: count }, (_, index) => {
    const from = Math.floor(((index + 0.5) * times.length) / count - length / 2);
    return { from, to: from + length - 1 };
  });
}

/** Zooming, rolling and cuts are no plain shift, but leave much of the picture, or of its outlines, unexplained. */
function explains(plate: Plate, masks: Uint8Array[]): boolean {
  const edges = edgePixels(plate);
  const onEdges = median(masks.map((mask) => mean(edges.map((pixel) => mask[pixel]))));
  const overall = median(masks.map(mean));
  // On bare ground the few outlines may be those of someone who stood still, and prove nothing.
  const outlinesSlid = edges.length > 0.03 * plate.tolerance.length && onEdges > 0.08 + 1.5 * overall;
  return overall < 0.5 && !outlinesSlid;
}

/** Each sample is compared with its neighbour, for a pan, and with the middle one, for a slow drift. */
function cameraMoves(samples: Picture[]): boolean {
  const middle = pyramidOf(samples[samples.length >> 1]);
  const cameraMoved = (before: Pyramid, after: Pyramid): boolean => {
    const { x, y } = cameraShift(before, after);
    return Math.max(Math.abs(x), Math.abs(y)) > TREMBLE * samples[0].width;
  };
  const moved: number[] = [];
  for (let i = 1; i < samples.length; i += Math.ceil(samples.length / 16)) {
    const pyramid = pyramidOf(samples[i]);
    moved.push(Number(cameraMoved(middle, pyramid) || cameraMoved(pyramidOf(samples[i - 1]), pyramid)));
  }
  return mean(moved) > 0.2;
}
