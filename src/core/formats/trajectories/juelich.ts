import { decimal, firstLines, type Line, parseNumber } from '../lines.ts';
import { type Unit, unitNamed } from '../units.ts';
import type { Stated, TrajectoryFormat } from './format.ts';
import { leadingRows, readNumberTable } from './number-table.ts';
import { frameRows } from './numbered-tracks.ts';

const COLUMNS = ['id', 'frame', 'x', 'y', 'z'];
const HEADER_LINES = 100;
const source = 'from the header';

export const juelich: TrajectoryFormat = {
  label: 'Jülich (PeTrack) text',
  extension: 'txt',
  countsFrames: true,
  recognises(head) {
    const width = leadingRows(head)[0]?.length ?? 0;
    const header = headerOf(head);
    return width === COLUMNS.length || /^#.*(petrack|id\s+fr(ame)?\s+x)/im.test(header);
  },
  read(text) {
    const head = firstLines(text, HEADER_LINES);
    // The height is optional, and PeTrack can add columns such as a marker's id.
    const width = Math.max(4, leadingRows(head)[0]?.length ?? 0);
    const columns = Array.from({ length: width }, (_, index) => COLUMNS[index] ?? `column${index + 1}`);
    return { ...readNumberTable(text, columns), fps: statedRate(headerOf(head)), unit: statedUnit(headerOf(head)) };
  },
  write(recording, fps) {
    const { rows, notes } = frameRows(recording.tracks, fps, 1);
    const lines = rows.map(({ id, frame, x, y }) => `${id}\t${frame}\t${decimal(x, 6)}\t${decimal(y, 6)}\t0\n`);
    return { text: [`# framerate: ${fps} fps\n# id frame x/m y/m z/m\n`, ...lines], notes };
  },
};

function headerOf(head: Line[]): string {
  return head
    .map((line) => line.text)
    .filter((text) => !/^[\d+-]/.test(text))
    .join('\n');
}

function statedRate(header: string): Stated<number> | undefined {
  const value = parseNumber(/frame ?rate\D{0,12}?(\d+([.,]\d+)?)/i.exec(header)?.[1] ?? '');
  return value > 0 ? { value, source } : undefined;
}

function statedUnit(header: string): Stated<Unit> | undefined {
  const value = unitNamed(/\bx\s*[/[(]\s*([a-z]+)/i.exec(header)?.[1] ?? /\(in ([a-z]+)\)/i.exec(header)?.[1] ?? '');
  return value && { value, source };
}
