import { basename, join } from 'node:path';
import { imageSizeFromFile } from 'image-size/fromFile';
import { InputError } from '../../core/input-error.ts';
import type { Progress } from '../../core/progress.ts';
import { numberedImages } from './numbered-images.ts';
import type { ImageCodec, VideoIndex } from './video-index.ts';

/** Spaces the frames until the user states the true rate. */
const PLACEHOLDER_FPS = 25;
const CODECS: Record<string, ImageCodec | undefined> = { png: 'png', jpg: 'mjpeg', bmp: 'bmp', tiff: 'tiff' };

interface ImageHeader {
  width: number;
  height: number;
  orientation: number;
  codec: ImageCodec;
}

async function readHeader(path: string): Promise<ImageHeader> {
  const header = await imageSizeFromFile(path).catch(() => undefined);
  const codec = CODECS[header?.type ?? ''];
  if (!header?.width || !header.height || !codec) {
    throw new InputError(`"${basename(path)}" is not a readable PNG, JPEG, BMP or TIFF image; replace or remove it.`);
  }
  return { width: header.width, height: header.height, orientation: header.orientation ?? 1, codec };
}

function missingNumbers(names: string[]): number {
  const numbers = names.map((name) => Number(/(\d+)\D*$/.exec(name)?.[1]));
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  const step = steps.reduce((a, b) => Math.min(a, b), Infinity);
  // Numbers such as clock times have no regular step, and say nothing about missing images.
  if (!(step > 0) || steps.some((other) => other % step !== 0)) return 0;
  return steps.reduce((sum, other) => sum + other / step - 1, 0);
}

export async function indexFolder(folder: string, progress: Progress): Promise<Omit<VideoIndex, 'fingerprint'>> {
  const { names, unnumbered } = await numberedImages(folder);
  if (names.length === 0) {
    throw new InputError(
      `"${basename(folder)}" holds no numbered PNG, JPEG, BMP or TIFF images; choose the folder with the frames, or a video file.`,
    );
  }
  const first = await readHeader(join(folder, names[0]));
  const codecs: ImageCodec[] = [];
  for (const name of names) {
    const { width, height, codec } = await readHeader(join(folder, name));
    if (width !== first.width || height !== first.height) {
      throw new InputError(
        `"${name}" is ${width}×${height} but "${names[0]}" is ${first.width}×${first.height}; keep only images of one size in the folder.`,
      );
    }
    codecs.push(codec);
    progress(codecs.length / names.length, 'Reading the images');
  }

  const warnings: string[] = [];
  const missing = missingNumbers(names);
  if (missing > 0) {
    warnings.push(
      `The numbering skips ${missing} of ${names.length + missing} images; the rest are taken as evenly spaced in time.`,
    );
  }
  if (unnumbered.length > 0)
    warnings.push(`Images with no number in their name, such as "${unnumbered[0]}", are left out.`);
  const onItsSide = first.orientation >= 5;
  return {
    width: onItsSide ? first.height : first.width,
    height: onItsSide ? first.width : first.height,
    times: Float64Array.from(names, (_, frame) => frame / PLACEHOLDER_FPS),
    statedFps: undefined,
    warnings,
    frames: { kind: 'folder', names, codecs, orientation: first.orientation },
  };
}
