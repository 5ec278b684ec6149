import { createRequire } from 'node:module';
import type { Canvas } from '@napi-rs/canvas';
import type { Palette } from '../../core/drawing/pen.ts';

export const PAPER: Palette = { background: '#ffffff', grid: '#eceef1', text: '#3c434d', obstacle: '#596270' };
export const NIGHT: Palette = { background: '#131518', grid: '#24282e', text: '#c3c9d2', obstacle: '#939caa' };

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
