import { createRequire } from 'node:module';
import type { Canvas } from '@napi-rs/canvas';

let fontLoaded = false;

/** A canvas outside the page, with the page's font. The library is loaded on first use, to keep start-up quick. */
export async function newCanvas(width: number, height: number): Promise<Canvas> {
  const { createCanvas, GlobalFonts } = await import('@napi-rs/canvas');
  if (!fontLoaded) {
    const font = createRequire(import.meta.url).resolve(
      '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
    );
    fontLoaded = Boolean(GlobalFonts.registerFromPath(font, 'Inter Variable'));
  }
  return createCanvas(width, height);
}
