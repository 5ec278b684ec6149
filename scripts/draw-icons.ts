// Draws resources/icon.svg in the formats of Linux, Windows and macOS. Run it after changing the drawing.
import { readFileSync, writeFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';

const resource = (name: string): URL => new URL(`../resources/${name}`, import.meta.url);
const drawing = readFileSync(resource('icon.svg'), 'utf8');

/** `margin` is a share of the side. */
async function png(side: number, margin = 0): Promise<Buffer> {
  const inset = Math.round(side * margin);
  const sized = drawing.replace('<svg', `<svg width="${side - 2 * inset}" height="${side - 2 * inset}"`);
  const canvas = createCanvas(side, side);
  canvas.getContext('2d').drawImage(await loadImage(Buffer.from(sized)), inset, inset);
  return canvas.encode('png');
}

/** A table of 16 bytes for each picture, and then the pictures. */
async function ico(sides: number[]): Promise<Buffer> {
  const pictures = await Promise.all(sides.map((side) => png(side)));
  const table = Buffer.alloc(6 + 16 * sides.length);
  table.set([1, 0, sides.length], 2);
  let offset = table.length;
  pictures.forEach(({ length }, n) => {
    const at = 6 + 16 * n;
    table.set([sides[n] % 256, sides[n] % 256, 0, 0, 1, 0, 32], at);
    table.writeUInt32LE(length, at + 8);
    table.writeUInt32LE(offset, at + 12);
    offset += length;
  });
  return Buffer.concat([table, ...pictures]);
}

function icnsBlock(type: string, content: Buffer): Buffer {
  const head = Buffer.alloc(8, type);
  head.writeUInt32BE(head.length + content.length, 4);
  return Buffer.concat([head, content]);
}

/** macOS leaves a tenth free on each side of an icon. */
async function icns(sides: Record<string, number>): Promise<Buffer> {
  const blocks = Object.entries(sides).map(async ([type, side]) => icnsBlock(type, await png(side, 0.1)));
  return icnsBlock('icns', Buffer.concat(await Promise.all(blocks)));
}

writeFileSync(resource('icon.png'), await png(512));
writeFileSync(resource('icon.ico'), await ico([16, 24, 32, 48, 64, 256]));
writeFileSync(resource('icon.icns'), await icns({ ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 }));
