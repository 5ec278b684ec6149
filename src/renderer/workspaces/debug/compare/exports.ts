import { PAPER_LOOK, type Plot } from '../../../../core/analysis/compare/plots/svg.ts';
import { type Table, tableCsv } from '../../../../core/analysis/compare/table.ts';
import { saveFile } from '../../../dialogs/files.ts';
import type { Command } from '../../../state/commands.svelte.ts';

const group = 'Export';
/** Pixels in the file for each one of the plot, to stay sharp in print. */
const SHARPNESS = 4;

export function tableCommand(title: string, table: () => Table): Command {
  return { group, title: `Save "${title}" as CSV…`, run: () => saveFile(`${title}.csv`, () => tableCsv(table())) };
}

export function plotCommands(plot: Plot): Command[] {
  const { title } = plot;
  return [
    { group, title: `Save "${title}" as PNG…`, run: () => saveFile(`${title}.png`, () => pngOf(plot)) },
    { group, title: `Save "${title}" as SVG…`, run: () => saveFile(`${title}.svg`, () => plot.svg(PAPER_LOOK)) },
    { ...tableCommand(title, plot.table), title: `Save the numbers of "${title}" as CSV…` },
  ];
}

async function pngOf(plot: Plot): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(plot.svg(PAPER_LOOK))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * SHARPNESS, image.height * SHARPNESS);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
