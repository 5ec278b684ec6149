import { readdir } from 'node:fs/promises';

const IMAGE_NAME = /^[^.].*\.(png|jpe?g|bmp|tiff?)$/i;

export function isImageName(name: string): boolean {
  return IMAGE_NAME.test(name);
}

/** Padding the numbers gives natural order without a collator, whose rules vary with the locale. */
function sortKey(name: string): string {
  return `${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(24, '0'))}/${name}`;
}

/** The folder's images with a number in their name, in natural order, and those left out for having none. */
export async function numberedImages(folder: string): Promise<{ names: string[]; unnumbered: string[] }> {
  const images = (await readdir(folder, { withFileTypes: true }))
    .filter((entry) => (entry.isFile() || entry.isSymbolicLink()) && isImageName(entry.name))
    .map(({ name }) => ({ name, key: sortKey(name) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ name }) => name);
  return { names: images.filter((name) => /\d/.test(name)), unnumbered: images.filter((name) => !/\d/.test(name)) };
}
