// Clips whose frames carry their own number: a row of black and white blocks, above a red and a blue half.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import type { NumberedPicture, Picture } from '../../src/core/tracking/picture.ts';
import { findFfmpeg } from '../../src/main/video/find-ffmpeg.ts';
import { scratchFolder } from '../support/scratch.ts';

export const WIDTH = 160;
export const HEIGHT = 64;
export const RED = [200, 40, 40];
const BLUE = [40, 40, 200];
const BITS = 10;

export function numberedRgba(frame: number, width = WIDTH, height = HEIGHT): Uint8Array {
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let x = 0; x < width; x++) {
    const level = 255 * ((frame >> Math.floor((x * BITS) / width)) & 1);
    rgba.fill(level, 4 * x, 4 * x + 3);
    rgba.set(x < width / 2 ? RED : BLUE, 4 * ((height >> 1) * width + x));
  }
  for (let y = 1; y < height; y++) {
    if (y !== height >> 1) rgba.copyWithin(4 * y * width, 4 * (y - 1) * width, 4 * y * width);
  }
  return rgba;
}

export function runMaker(args: string[], input?: Uint8Array): void {
  execFileSync(findFfmpeg(), ['-v', 'error', '-y', ...args], { input, stdio: 'pipe' });
}

/** `options` are ffmpeg's output options, separated by spaces. */
export function makeClip(name: string, frames: number, options: string, rate = '25', folder = scratchFolder()): string {
  const path = join(folder, name);
  const input = `-f rawvideo -pix_fmt rgba -s ${WIDTH}x${HEIGHT} -framerate ${rate} -i pipe:0`;
  const pictures = Buffer.concat(Array.from({ length: frames }, (_, frame) => numberedRgba(frame)));
  runMaker([...`${input} ${options}`.trim().split(' '), `file:${path}`], pictures);
  return path;
}

/** H.264 with three B-frames between references, and a keyframe exactly every `group` frames. */
export function h264(group: number, more = ''): string {
  return `-c:v libx264 -pix_fmt yuv420p -x264-params keyint=${group}:scenecut=0:bframes=3:b-adapt=0${more}`;
}

/** Writes an MP4's display matrix directly, as the option for it differs between versions of ffmpeg. */
export function flagRotation(path: string, clockwiseDegrees: number): string {
  const bytes = readFileSync(path);
  const matrix = bytes.lastIndexOf('tkhd') + 44;
  const [cos, sin] = [Math.cos, Math.sin].map((f) => Math.round(f((clockwiseDegrees * Math.PI) / 180)) * 0x10000);
  [cos, sin, 0, -sin, cos].forEach((value, i) => bytes.writeInt32BE(value, matrix + 4 * i));
  writeFileSync(path, bytes);
  return path;
}

export function colourAt({ width, height, data }: Picture, across: number, down: number): number[] {
  const at = 3 * (Math.floor(down * height) * width + Math.floor(across * width));
  return [...data.subarray(at, at + 3)];
}

/** NaN if the picture is not upright. */
export function numberIn(picture: Picture): number {
  if (colourAt(picture, 0.25, 0.75)[0] < 150 || colourAt(picture, 0.75, 0.75)[2] < 150) return NaN;
  let number = 0;
  for (let bit = 0; bit < BITS; bit++) if (colourAt(picture, (bit + 0.5) / BITS, 0.25)[1] > 128) number += 1 << bit;
  return number;
}

export async function decodeImage(bytes: Uint8Array): Promise<Picture> {
  const image = await loadImage(Buffer.from(bytes));
  const { width, height } = image;
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const rgba = context.getImageData(0, 0, width, height).data;
  const data = new Uint8Array(width * height * 3);
  for (let i = 0; i < data.length; i++) data[i] = rgba[i + Math.floor(i / 3)];
  return { width, height, data };
}

export async function numberInImage(bytes: Uint8Array | Promise<Uint8Array>): Promise<number> {
  return numberIn(await decodeImage(await bytes));
}

export async function numbersOf(
  pictures: AsyncIterable<NumberedPicture>,
): Promise<{ said: number[]; shown: number[] }> {
  const numbers = { said: [] as number[], shown: [] as number[] };
  for await (const { frame, picture } of pictures) {
    numbers.said.push(frame);
    numbers.shown.push(numberIn(picture));
  }
  return numbers;
}

export function sequence(from: number, to: number, every = 1): number[] {
  const length = Math.floor(Math.abs(to - from) / every) + 1;
  return Array.from({ length }, (_, i) => from + i * every * (to < from ? -1 : 1));
}
