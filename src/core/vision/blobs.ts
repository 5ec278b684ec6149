import type { Box } from '../tracking/picture.ts';

/** A connected piece of foreground. */
export interface Blob extends Box {
  /** In pixels. */
  area: number;
}

/** Pixels two rows apart count as connected, since a belt or a collar can be the colour of the ground. */
export function blobsOf(mask: Uint8Array, width: number, height: number): Blob[] {
  const unvisited = mask.slice();
  const blobs: Blob[] = [];
  for (let seed = unvisited.indexOf(1); seed >= 0; seed = unvisited.indexOf(1, seed)) {
    let [left, top, right, bottom, area] = [width, height, 0, 0, 0];
    const pending = [seed];
    unvisited[seed] = 0;
    for (let pixel = pending.pop(); pixel !== undefined; pixel = pending.pop()) {
      const x = pixel % width;
      const y = (pixel - x) / width;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      area++;
      for (let row = Math.max(0, y - 2); row <= Math.min(height - 1, y + 2); row++) {
        for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
          if (!unvisited[row * width + column]) continue;
          unvisited[row * width + column] = 0;
          pending.push(row * width + column);
        }
      }
    }
    blobs.push({ x: left, y: top, width: right - left + 1, height: bottom - top + 1, area });
  }
  return blobs;
}
