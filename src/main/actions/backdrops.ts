import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { imageSize } from 'image-size';
import { InputError } from '../../core/input-error.ts';
import type { PictureSize } from '../../core/scenario/editing/backdrop.ts';
import { fileFault } from '../files/file-fault.ts';
import { itemsWithBlob, readBlob, writeBlob } from '../project/blobs.ts';
import { findItem } from '../project/items.ts';
import { type Project, transact } from '../project/project.ts';

/** Those that the page can decode. */
const TYPES = ['png', 'jpg', 'webp', 'gif', 'bmp'];
const MOST_BYTES = 64e6;
const MOST_PIXELS = 80e6;
/** From this EXIF orientation on, a picture is stored on its side. */
const SIDEWAYS = 5;

const partFor = (image: string): string => `backdrop ${image}`;

/** Keeps a picture with a scenario, under an id that its content gives. An edit then makes it the backdrop. */
export async function storeBackdrop(
  project: Project,
  item: number,
  path: string,
): Promise<PictureSize & { image: string }> {
  const cannotRead = (error: unknown): never => {
    throw fileFault('read', path, error);
  };
  if ((await stat(path).catch(cannotRead)).size > MOST_BYTES)
    throw new InputError(`${basename(path)} is larger than ${MOST_BYTES / 1e6} MB; save a smaller picture.`);
  const bytes = new Uint8Array(await readFile(path).catch(cannotRead));
  const size = sizeOf(bytes);
  if (!size)
    throw new InputError(`${basename(path)} is not a PNG, JPEG, WebP, GIF or BMP picture; save it as one of those.`);
  if (size.width * size.height > MOST_PIXELS)
    throw new InputError(`${basename(path)} has over ${MOST_PIXELS / 1e6} million pixels; scale it down.`);
  const image = createHash('sha256').update(bytes).digest('hex').slice(0, 16);
  keep(project, item, image, bytes);
  return { image, ...size };
}

function sizeOf(bytes: Uint8Array): PictureSize | undefined {
  try {
    const { type = '', width, height, orientation = 1 } = imageSize(bytes);
    if (!TYPES.includes(type) || !(width > 0 && height > 0)) return undefined;
    return orientation >= SIDEWAYS ? { width: height, height: width } : { width, height };
  } catch {
    return undefined;
  }
}

function keep(project: Project, item: number, image: string, bytes: Uint8Array): void {
  transact(project, () => {
    const { id } = findItem(project, item, ['scenario']);
    if (!itemsWithBlob(project, partFor(image)).includes(id)) writeBlob(project, id, partFor(image), bytes);
  });
}

function findPicture(project: Project, image: string): Uint8Array | undefined {
  const [owner] = itemsWithBlob(project, partFor(image));
  return owner === undefined ? undefined : readBlob(project, owner, partFor(image));
}

export function backdropPicture(project: Project, image: string): Uint8Array {
  const bytes = findPicture(project, image);
  if (!bytes) throw new InputError("The backdrop's picture is not in this project; choose it again.");
  return bytes;
}

/** Gives a scenario its own copy of a picture that another has, so that it outlives the other. */
export function adoptBackdrop(project: Project, item: number, image: string): void {
  const bytes = findPicture(project, image);
  if (bytes) keep(project, item, image, bytes);
}
