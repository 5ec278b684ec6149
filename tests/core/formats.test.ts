import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readHomography } from '../../src/core/formats/homography-file.ts';
import { examineTrajectories, readTrajectories } from '../../src/core/formats/read-trajectories.ts';
import { textFormats } from '../../src/core/formats/trajectories/formats.ts';
import { InputError } from '../../src/core/input-error.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { positionAt, recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { speedWarning, summariseRecording } from '../../src/core/trajectories/summary.ts';
import { decodeText } from '../../src/main/files/read-text.ts';

const rowsOf = (text: string, facts = {}) =>
  readTrajectories(text, facts).recording.tracks.flatMap(({ id, t, x, y }) =>
    [...t].map((time, row) => [id, time, x[row], y[row]]),
  );
const written = (format: string, recording: ReturnType<typeof recordingOf>) =>
  [...textFormats[format].write!(recording, 25).text].join('');

describe('CSV', () => {
  const clean = 'id,t,x,y\nZoë,0,1.5,2\nZoë,0.5,2.25,-3\n';
  const expected = [
    ['Zoë', 0, 1.5, 2],
    ['Zoë', 0.5, 2.25, -3],
  ];

  test.each([
    ['semicolons and decimal commas', 'id;t;x;y\nZoë;0;1,5;2\nZoë;0,5;2,25;-3\n'],
    ['a title, other case and order, and blank rows', 'My study\n\nX,Y,Time,ID\n2.25,-3,0.5,Zoë\n,,,\n1.5,2,0,Zoë'],
    ['units in the header', 'id\tt (ms)\tx [cm]\ty [cm]\nZoë\t0\t150\t200\nZoë\t500\t225\t-300\n'],
    ['quotes and padding', '"id","t","x","y"\n"Zoë", 0 ,"1.5",2\nZoë,0.5,2.25,−3\n'],
  ])('is read the same with %s', (_, text) => expect(rowsOf(text)).toEqual(expected));

  test.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['windows-1252', false],
  ])('is read the same in %s (byte-order mark: %s), with any line end', (encoding, addBOM) => {
    for (const end of ['\n', '\r\n', '\r']) {
      expect(rowsOf(decodeText(iconv.encode(clean.replaceAll('\n', end), encoding, { addBOM })).text)).toEqual(
        expected,
      );
    }
  });

  test('a stray byte in UTF-8 is refused, since it would split a person in two', () => {
    const bytes = Buffer.concat([Buffer.from(clean.repeat(3)), Buffer.from('Zoë,1,3,3\n', 'latin1')]);
    expect(() => decodeText(bytes)).toThrow(/^line 10: a byte here is not UTF-8/);
  });

  test('an empty position starts a gap', () => {
    const [track] = readTrajectories('id,t,x,y\n1,0,0,0\n1,1,1,0\n1,2,,\n1,5,9,9\n').recording.tracks;
    expect([0.5, 3, 5].map((time) => positionAt(track, time))).toEqual([{ x: 0.5, y: 0 }, undefined, { x: 9, y: 9 }]);
  });

  test('any id survives a round trip, and none can run as a formula', () => {
    const id = fc
      .oneof(fc.constantFrom('=1+1', "'=x", '@a', '-5', '+x', 'a,"b";c', '007'), fc.string({ minLength: 1 }))
      .filter((text) => text === text.trim() && !/^\d+[.,]0+$/.test(text));
    fc.assert(
      fc.property(id, (text) => {
        const csv = written(
          'csv',
          recordingOf([
            trackFromRows(text, [
              [0, 1, 2],
              [1, NaN, NaN],
              [2, 3, 4],
            ]),
          ]),
        );
        expect(csv.split('\n')[1]).not.toMatch(/^"?([=@]|[+-](?![\d.]))/);
        expect(rowsOf(csv)).toEqual([
          [text, 0, 1, 2],
          [text, 1, NaN, NaN],
          [text, 2, 3, 4],
        ]);
      }),
    );
  });
});

test.each([
  ['', /^line 1: the file is empty/],
  ['<html>\n<body>', /^line 1: "<html>" does not begin a file of tracks/],
  ['id,t,x,y\n', /^line 1: the file ends before its first position/],
  ['id,t,x\n1,0,0\n', /^line 1: the header has no column y/],
  ['id,t,x,y\n1,0,0,0\n\n1,1,2', /^line 4: expected 4 values but found 3/],
  ['id,t,x,y\n1,0,1,5,2,5\n', /^line 2: expected 4 values but found 6/],
  ['id,t,x,y\n1,0,0x10,0\n', /^line 2: x is "0x10"/],
  ['id,t,x,y\n1,0,1,\n', /^line 2: y is missing/],
  ['id,t,x,y\n1,0,1e999,0\n', /^line 2: x is "1e999"/],
  ['id,t,x,y\n1,0,0,0\n2,0,5,5\n1,0,1,1\n', /^line 4: person "1" has another position at the same time on line 2/],
  ['0 1 1.0 2.0\n10 1 1.5', /^line 2: expected 4 values \(frame id x y\) but found 3/],
  ['n/a 1 1.0 2.0\n10 1 1.5 2.0\n', /^line 1: frame is "n\/a"/],
  ['id,t,x,y\n1,0,0,0\n1,1,1,0\nTotal,1,1,0\n', /^line 4: the row "Total" is a spreadsheet's summary/],
  [
    '2 - splines\n2 - points\n0 0 0 0\n1 1 25 0\n',
    /^line 4: the file ends before the number of points of spline 2 of 2/,
  ],
  ['1\n3\n0 0 0 0\n1 1 25 0\n', /^line 4: the file ends before point 3 of 3/],
  ['1 0 0\n0 1 0\n0 0 1\n', /^line 1: .* does not begin a file of tracks/],
])('%j is refused with its line', (text, message) =>
  expect(() => readTrajectories(text, { fps: 25, unit: 'm' })).toThrow(message),
);

test('what a file does not state is asked for, and what it states is used', () => {
  const rows = '1 0 100 0 170\n1 16 200 0 170\n';
  expect(examineTrajectories(rows, {}).questions).toEqual(['fps', 'unit']);
  expect(() => readTrajectories(rows, { fps: 16 })).toThrow(/does not state its unit of length; give --unit/);
  expect(rowsOf(`# framerate: 16 fps\n# id frame x/cm y/cm z/cm\n${rows}`)).toEqual([
    ['1', 0, 1, 0],
    ['1', 1, 2, 0],
  ]);
});

test("a homography takes UCY's points, gaze and timed obstacles to metres", () => {
  const text =
    '1\n2\n0 0 0 90\n100 0 50 90\n1\n0 10 100 10 1\n1\n50 50 (center)\n10 2 0 (radius)\n25 75 (start and end)\n';
  const { tracks, obstacles } = readTrajectories(text, {
    homography: readHomography('0.04 0 2\n0 0.04 4\n0 0 2\n'),
  }).recording;
  expect(positionAt(tracks[0], 1)).toEqual({ x: 2, y: 2 });
  expect(Math.cos(tracks[0].facing![0])).toBeCloseTo(-1);
  expect(obstacles).toEqual([
    {
      shape: 'wall',
      points: [
        { x: 1, y: 2.2 },
        { x: 3, y: 2.2 },
      ],
    },
    { shape: 'circle', centre: { x: 2, y: 3 }, radius: expect.closeTo(0.2), from: 1, until: 3 },
  ]);
});

describe.each(Object.keys(textFormats).filter((name) => textFormats[name].write))('%s', (format) => {
  const street = syntheticStreet({ seed: 3, seconds: 12 });
  const text = written(format, street);

  test('is recognised by its content, and gives back the positions that were written', () => {
    const reading = readTrajectories(text, { fps: 25, unit: 'm' });
    expect(reading.format).toBe(format);
    expect(reading.recording.tracks.map(({ id }) => id)).toEqual(street.tracks.map(({ id }) => id));
    reading.recording.tracks.forEach(({ t, x, y }, index) =>
      t.forEach((time, row) =>
        expect(positionAt(street.tracks[index], time)).toEqual({
          x: expect.closeTo(x[row], 5),
          y: expect.closeTo(y[row], 5),
        }),
      ),
    );
  });

  test('cut or spoilt anywhere, it is read or refused with a line, and never crashes', () => {
    const start = text.slice(0, 1500);
    fc.assert(
      fc.property(
        fc.nat(start.length),
        fc.string({ unit: fc.constantFrom(...'0-.,;"e#\n x'), maxLength: 3 }),
        fc.boolean(),
        (at, junk, isCut) => {
          try {
            const { tracks } = readTrajectories(start.slice(0, at) + junk + (isCut ? '' : start.slice(at)), {
              fps: 25,
              unit: 'm',
            }).recording;
            expect(tracks.every(({ t }) => t.every((time, row) => row === 0 || time > t[row - 1]))).toBe(true);
          } catch (error) {
            expect(error).toBeInstanceOf(InputError);
            expect((error as Error).message).toMatch(/^line \d+: /);
          }
        },
      ),
    );
  });
});

test('the median speed is that of 0.4 s steps, and a wrong unit draws a warning', () => {
  const walker = (metresPerSecond: number) =>
    summariseRecording(
      recordingOf([
        trackFromRows('1', [
          [0, 0, 0],
          [10, 6 * metresPerSecond, 8 * metresPerSecond],
        ]),
      ]),
    ).medianSpeed;
  expect(walker(1.3)).toBeCloseTo(1.3);
  expect([1.3, 4.3, 130, 1300, 0.013].map((speed) => speedWarning(walker(speed)))).toEqual([
    undefined,
    ...[/feet/, /centimetres/, /millimetres/, /too low/].map((cause) => expect.stringMatching(cause)),
  ]);
});

test('rows under a PeTrack comment are Jülich’s, even with commas and columns that could be boxes', () => {
  const text = '# PeTrack\n1, 0, 100, 200, 170, 5\n1, 25, 204, 200, 170, 5\n';
  const [{ t, x }] = readTrajectories(text, { fps: 25, unit: 'cm' }).recording.tracks;
  expect([...t, ...x]).toEqual([0, 1, 1, expect.closeTo(2.04)]);
});
