// Fingerprints are stored in project files, so what goes into them must never change.
import { createHash, type Hash } from 'node:crypto';
import { open, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { numberedImages } from './numbered-images.ts';

const SAMPLE_BYTES = 65_536;
const SAMPLES = 5;

/** Evenly spaced whole numbers from 0 to `last`. */
function spread(last: number): number[] {
  return Array.from({ length: SAMPLES }, (_, i) => Math.floor((Math.max(0, last) * i) / (SAMPLES - 1)));
}

async function addSamples(hash: Hash, path: string): Promise<void> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const sample = Buffer.alloc(SAMPLE_BYTES);
    for (const position of spread(size - SAMPLE_BYTES)) {
      const { bytesRead } = await file.read(sample, 0, SAMPLE_BYTES, position);
      hash.update(sample.subarray(0, bytesRead));
    }
  } finally {
    await file.close();
  }
}

/** How a fingerprint begins, which lets a search pass over most candidates without reading them. */
export function fingerprintPrefix(kind: 'file' | 'folder', bytesOrImages: number): string {
  return `${kind}-${bytesOrImages}-`;
}

/** Identifies a video file or a folder of images by its size and samples of its content, whatever its name. */
export async function fingerprintOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  const digest = (): string => hash.digest('hex').slice(0, 32);
  const entry = await stat(path);
  if (!entry.isDirectory()) {
    if (entry.isFile()) await addSamples(hash, path);
    return fingerprintPrefix('file', entry.size) + digest();
  }
  const { names } = await numberedImages(path);
  if (names.length > 0) for (const i of spread(names.length - 1)) await addSamples(hash, join(path, names[i]));
  return fingerprintPrefix('folder', names.length) + digest();
}
