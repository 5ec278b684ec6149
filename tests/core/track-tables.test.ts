import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { type FileFacts, readTrajectories } from '../../src/core/formats/read-trajectories.ts';
import { Numerals } from '../../src/core/formats/tables/numerals.ts';
import { cellsOf, Row } from '../../src/core/formats/tables/row.ts';
import { positionAt } from '../../src/core/trajectories/recording.ts';
import { decodePieces } from '../../src/main/files/decode-text.ts';
import { decodeText } from '../../src/main/files/read-text.ts';
import { TRACK_FILES } from '../support/sample-files.ts';

const tracksOf = (text: string, facts: FileFacts = {}) => readTrajectories(text, facts).recording.tracks;
const timesOf = (...times: string[]) => [
  ...tracksOf(`id;t;x;y\n${times.map((time, n) => `1;${time};${n};0\n`).join('')}`)[0].t,
];
const near = (value: number) => expect.closeTo(value, 6);

test('cells are those that Papa Parse wrote, and numbers those of Number()', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1,;" \n') }).map((text) => `<${text}>`);
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1 }), fc.constantFrom(',', ';', '\t'), (cells, delimiter) => {
      expect(cellsOf(new Row(delimiter), Papa.unparse([cells], { delimiter }))).toEqual(cells);
    }),
  );
  const numerals = new Numerals('point');
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,10}\.\d{0,10}$/), (text) =>
      Object.is(numerals.read(text, 0, text.length, 1, 'x'), Number(text)),
    ),
    { numRuns: 2000 },
  );
});

describe('each format', () => {
  const feet = (value: number) => near(value * 0.3048);
  const truck = { id: '7', kind: 'truck', size: { length: feet(15), width: feet(6) } };
  const ngsimStart = { t: 2, x: feet(16.5), y: feet(1000.125 - 15 / 2), facing: near(Math.PI / 2) };

  test.each([
    ['csv', 'csv', {}, { id: 'a 0', kind: 'car', size: { length: 4.5, width: 1.8 } }, { x: 0, facing: near(0.01) }],
    ['ngsim', 'ngsim', {}, truck, ngsimStart],
    ['ngsimCsv', 'ngsim', {}, truck, ngsimStart],
    ['dut', 'dut', { flipY: true }, { kind: 'car' }, { t: near(1 / 23.98), y: -8.5, facing: near(-0.25) }],
    [
      'sdd',
      'sdd',
      { scale: 0.04 },
      { kind: 'car', size: { length: near(4), width: near(1.6) } },
      { x: near(1.2), y: 2 },
    ],
    ['mot', 'mot', { fps: 7 }, { id: '9' }, { t: 0, x: 0.1, y: -7.5 }],
    ['mot', 'mot', { fps: 7, scale: 0.5 }, { id: '9' }, { x: 55, y: 55 }],
    ['trajnet', 'trajnet', {}, { id: '3' }, { t: 0.4 }],
    ['vadere', 'vadere', {}, { t: Float64Array.of(0, 0.5, 1, 1.5, 2) }, { x: 0, y: 2 }],
  ] as const)('%s is read as %s with %j', (file, format, facts, traits, start) => {
    const reading = readTrajectories(TRACK_FILES[file], facts);
    const [track] = reading.recording.tracks;
    expect(reading.format).toBe(format);
    expect(track).toMatchObject(traits);
    expect({ t: track.t[0], x: track.x[0], y: track.y[0], facing: track.facing?.[0] }).toMatchObject(start);
  });

  test("SDD's lost rows are a gap", () => {
    const [track] = tracksOf(TRACK_FILES.sdd, { scale: 0.04 });
    expect([19, 20.5, 22].map((frame) => Boolean(positionAt(track, frame / 30)))).toEqual([true, false, true]);
  });

  const reversed = (text: string) => {
    const lines = text.trimEnd().split('\n');
    const rows = lines.findIndex((line) => /^\s*"?(\d|a)/.test(line));
    return [...lines.slice(0, rows), ...lines.slice(rows).reverse(), ''].join('\n');
  };
  test.each(['csv', 'eth', 'social-gan', 'juelich', 'vadere', 'dut', 'ngsim', 'sdd', 'mot'] as const)(
    '%s gives the same however it was saved',
    (name) => {
      const text = TRACK_FILES[name];
      const facts: FileFacts = { 'social-gan': { fps: 25 }, mot: { fps: 7 }, sdd: { scale: 1 } }[name as string] ?? {};
      const german = text.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2');
      const saved = [`Tracks of 3 May\n\n${text}`, text.replaceAll('\n', '\n\n'), reversed(text), german];
      if (name !== 'csv') saved.push(text.toUpperCase());
      for (const variant of saved) expect(tracksOf(variant, facts)).toEqual(tracksOf(text, facts));
    },
  );
});

test.each([
  [
    ['00:00:01.5', '00:01:02'],
    [1.5, 62],
  ],
  [
    ['14:03:01,25', '2:03:02 PM'],
    [0, 0.75],
  ],
  [
    ['23:59:59', '00:00:01'],
    [0, 2],
  ],
  [
    ['2024-03-31T01:59:59+01:00', '2024-03-31T03:00:01+02:00'],
    [0, 2],
  ],
  [
    ['01/02/2024 10:00:00', '01/02/2024 10:00:03'],
    [0, 3],
  ],
  [
    ['31/01/2024 23:59:59', '01/02/2024 00:00:01'],
    [0, 2],
  ],
  [
    ['31 Jan 2024 23:59:59', 'Feb 1, 2024 00:00:01'],
    [0, 2],
  ],
  [
    ['1.000,5', '1 001,5'],
    [1000.5, 1001.5],
  ],
])('the times %j are %j s', (written, seconds) => expect(timesOf(...written)).toEqual(seconds));

test.each([
  ['id;t;x;y\n1;0;0.5;0\n1;1;1,234;0\n', /^line 3: x is "1,234", which may be 1.234 or 1234/],
  ['id;t;x;y\n1;0,5;1.234;0\n', /^line 2: x is "1.234", which may be/],
  [
    'id,t,x,y\n1,01/02/2024 23:59:59,0,0\n1,02/02/2024 00:00:01,1,0\n',
    /^line 3: "02\/02\/2024" may have its day or its month/,
  ],
  ['id,t,x,y\n1,10:00:00,0,0\n1,5,1,0\n', /^line 3: the time "5" is not a clock time/],
  ['id,t,x,y\n1,45323.58541,0,0\n1,45323.58542,1,0\n', /^line 2: .* a spreadsheet's count of days/],
  ['id,t,x,y\n"a\nb",0,0,0\n', /^line 2: the id "a b" holds a line break/],
  ['id,t,x,y,note\n1,0,0,0,"two\nlines"\n1,1,NaN,0,\n', /^line 4: x is "NaN"/],
  ['id,t,x,x,y\n1,0,0,0,0\n', /^line 1: two columns stand for x/],
  ['1,0,0.5,2\n1,1,1.5,2\n', /^line 1: no header names the columns; say which with --columns/],
  [`id,t,x,y\n1,0,0,0${',0'.repeat(1000)}\n`, /^line 2: there are more than 1000 columns/],
  [
    TRACK_FILES.ngsim + TRACK_FILES.ngsim.replaceAll('   12   ', '   40   '),
    /^line 13: "7" is another vehicle than on line 1/,
  ],
  ['1,-1,10,10,20,60,0.9,-1,-1,-1\n', /^line 1: the id is -1; import a file of tracks, not of detections/],
])('case %#, which could be misread, is refused with its line', (text, message) =>
  expect(() => tracksOf(text)).toThrow(message),
);

test('columns are chosen by name or number, and the unit is then asked for', () => {
  const text = 'Wer;Zeit;Ost;Nord\nann;0;1,234;5\nann;500;1,300;5\n';
  const facts: FileFacts = { columns: { id: 'wer', t: 2, x: 'OST', y: '4' }, timeUnit: 'ms', decimal: 'point' };
  expect(() => tracksOf(text, facts)).toThrow(/does not state its unit/);
  const [{ t, x }] = tracksOf(text, { ...facts, unit: 'mm' });
  expect([...t, ...x]).toEqual([0, 0.5, near(1.234), near(1.3)]);
  expect(() => tracksOf(text, { columns: { id: 'who' } })).toThrow(/^line 1: there is no column "who"; choose "Wer"/);
});

test('a header overrules the usual order of four columns, and a row of units counts', () => {
  expect(tracksOf('id frame x y\n7 0 1 2\n7 5 2 2\n', { fps: 5, unit: 'm' })).toMatchObject([{ id: '7' }]);
  expect(tracksOf('id,t,x,y\n-,ms,cm,cm\n7,500,100,0\n')).toMatchObject([
    { t: Float64Array.of(0.5), x: Float64Array.of(1) },
  ]);
});

test.each([
  ['eth', '0 1 0 0 5 9 0 0\n6 1 3 0 5 9 0 0\n'],
  ['juelich', '# id frame x/cm y/cm z/cm marker\n1 0 5 6 170 12\n1 1 9 6 170 12\n'],
  ['csv', 'id,t,x,y,heading,type,length,width\n1,0,0,0,NE,adult,n/a,n/a\n'],
  ['csv', 'id,t,x,y,heading\n1,0,0,0,NaN\n1,1,2,0,0\n'],
])('a file of %s with more columns is still that', (format, text) =>
  expect(readTrajectories(text, { fps: 25 }).format).toBe(format),
);

test('what may be a slip draws a warning, and what is only spelling is one person', () => {
  expect(tracksOf('id,t,x,y\n7.0,0,0,0\n7,1,1,0\nZoe\u0308,0,0,0\nZoë,1,1,0\n').map(({ id }) => id)).toEqual([
    '7',
    'Zoë',
  ]);
  expect(readTrajectories('id,t,x,y\nann,0,0,0\nAnn,1,1,0\n').warnings).toEqual([expect.stringMatching(/two people/)]);
  const idFirst = [1, 2].flatMap((id) =>
    Array.from({ length: 20 }, (_, frame) => `${id} ${frame} ${frame / 20} ${3 * id}\n`),
  );
  expect(readTrajectories(idFirst.join(''), { fps: 25 }).warnings).toEqual([expect.stringMatching(/look swapped/)]);
});

test('a code page can be named, and a large file loses nothing between its pieces', () => {
  expect(decodeText(iconv.encode('1,Анна\r\n', 'windows-1251'), 'windows-1251')).toEqual({
    text: '1,Анна\n',
    notes: [],
  });
  const line = `${'é漢'.repeat(101)}.`;
  for (const end of ['\r\n', '\r']) {
    const pieces = [...decodePieces(Buffer.from((line + end).repeat(3000))).pieces];
    expect(pieces.map((piece) => piece.at(-1))).toEqual(['\n', '\n']);
    expect(pieces.join('') === `${line}\n`.repeat(3000)).toBe(true);
  }
});
