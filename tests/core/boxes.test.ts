import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { BoxedVideo } from '../../src/core/formats/boxes/box-format.ts';
import { readBoxes, recogniseBoxes, writeBoxes } from '../../src/core/formats/boxes/registry.ts';
import { boxAround } from '../../src/core/tracking/marked-box.ts';
import {
  INTERPOLATIONS,
  type Key,
  KINDS,
  type Person,
  visibleSpans,
  withKeys,
} from '../../src/core/tracking/person.ts';

const times = Array.from({ length: 40 }, (_, frame) => frame / 10);
const video: BoxedVideo = { name: 'R&D <1>', size: { width: 640, height: 480 }, times, marking: 'feet' };
const walker = (id: string, keys: Key[]): Person => ({
  id,
  kind: 'walker',
  interpolation: 'linear',
  proposed: false,
  keys,
});
const spans = (person: Person) => visibleSpans(person).map(({ first, last }) => `${first}-${last}`);

describe.each(['mot', 'cvat'] as const)('%s', (format) => {
  it('keeps ids, kinds, keyframes and gaps through a round trip', () => {
    const key = fc.record({
      frame: fc.nat(39),
      x: fc.nat(640),
      y: fc.nat(480),
      boxed: fc.boolean(),
      hiddenAfter: fc.boolean(),
      percent: fc.option(fc.nat(100)),
    });
    const person = fc.record({
      id: fc.nat(99).map(String),
      kind: fc.constantFrom(...KINDS),
      interpolation: fc.constantFrom(...INTERPOLATIONS),
      keys: fc.uniqueArray(key, { minLength: 1, selector: ({ frame }) => frame }),
    });
    const crowd = fc.uniqueArray(person, { minLength: 1, maxLength: 4, selector: ({ id }) => id });
    fc.assert(
      fc.property(crowd, fc.constantFrom('feet', 'head'), (drawn, marking) => {
        const people = drawn
          .toSorted((a, b) => Number(a.id) - Number(b.id))
          .map((one) => {
            const keys = one.keys
              .toSorted((a, b) => a.frame - b.frame)
              .map(({ frame, x, y, boxed, hiddenAfter, percent }, index): Key => ({
                frame,
                x,
                y,
                ...(percent === null ? { by: 'user' } : { by: 'tracker', confidence: percent / 100 }),
                ...(boxed && { box: boxAround({ x, y }, 21, 50, marking) }),
                ...(hiddenAfter && index < one.keys.length - 1 && { hiddenAfter }),
              }));
            return withKeys({ ...one, proposed: false, keys }, keys);
          });
        const text = writeBoxes(people, { ...video, marking }, format);
        expect(recogniseBoxes(text)).toBe(format);
        expect(readBoxes(text, { ...video, marking })).toEqual(people);
      }),
    );
  });
});

describe('MOT', () => {
  it.each([
    '1, 7, 10.5, 20.25, 4, 8',
    '1;7;10,5;20,25;4;8\n;;;;;\n',
    '1\t7\t10,5\t20,25\t4\t8',
    '"1","7","10,5","20.25","4","8"',
  ])('%j is the same box', (text) => {
    expect(readBoxes(text, video)[0].keys[0].box).toEqual({ x: 10.5, y: 20.25, width: 4, height: 8 });
  });

  it('writes a row for every frame, counted from 1, without proposed people', () => {
    const box = { x: 0, y: 0, width: 10, height: 20 };
    const ann = walker('Ann', [
      { frame: 0, x: 5, y: 20, box, by: 'user' },
      { frame: 2, x: 9, y: 20, box: { ...box, x: 4 }, by: 'user' },
    ]);
    const rows = writeBoxes([ann, { ...ann, id: '5', proposed: true }], video, 'mot')
      .trim()
      .split('\n');
    expect(rows.map((row) => row.replace(/,\d+$/, ''))).toEqual([
      '1,1,0,0,10,20,1,1,1',
      '2,1,2,0,10,20,1,1,1',
      '3,1,4,0,10,20,1,1,1',
    ]);
  });

  it('reads classes, scores and gaps, and skips what is to be ignored', () => {
    const text = '5,2,1,1,4,4,1,3,1\r\n1,2,1,1,4,4,1,3,1\r\n1,3,1,1,4,4,0,9,1\r\n1, 4, 1, 1, 4, 4, 0.5, -1, -1, -1';
    const [car, scored, ...others] = readBoxes(text, video);
    expect([car.id, car.kind, spans(car), others]).toEqual(['2', 'car', ['0-0', '4-4'], []]);
    expect(scored.keys).toMatchObject([{ frame: 0, x: 3, y: 5, by: 'tracker', confidence: 0.5 }]);
  });

  it('sees no gaps in a file labelled every third frame', () => {
    const text = Array.from({ length: 12 }, (_, n) => `${3 * n + 1},1,1,1,4,4`).join('\n');
    expect(spans(readBoxes(text, video)[0])).toEqual(['0-33']);
  });
});

const xml = (...lines: string[]) => ['<?xml version="1.0"?>', '<annotations>', ...lines, '</annotations>'].join('\r\n');
const track = (...shapes: string[]) => xml('<track id="0" label="Pedestrian">', ...shapes, '</track>');
const box = (frame: number, x: number, flags = 'outside="0" keyframe="1"') =>
  `<box frame="${frame}" xtl="${x}" ytl="0" xbr="${x + 10}" ybr="20" ${flags}/>`;

describe('CVAT', () => {
  it('keeps a person in view up to the outside shape', () => {
    const text = track(box(0, 0), box(1, 10, 'keyframe="0"'), box(2, 20), box(6, 60, 'outside="1"'), box(9, 0));
    const [person] = readBoxes(text, video);
    expect([person.id, person.kind, spans(person)]).toEqual(['0', 'walker', ['0-5', '9-9']]);
    expect(person.keys.map(({ frame, x }) => [frame, x])).toEqual([
      [0, 5],
      [2, 25],
      [5, 55],
      [9, 5],
    ]);
  });

  it('keeps names as text, the facing, and a mark off the box’s edge', () => {
    const key: Key = {
      frame: 3,
      x: 7,
      y: 9,
      box: { x: 0, y: 0, width: 10, height: 20 },
      facing: Math.PI / 2,
      by: 'user',
    };
    const people = ['007', '1e3', 'true', '<Zoë> & "Al" &amp; &#65;'].map((id) => walker(id, [key]));
    expect(readBoxes(writeBoxes(people, video, 'cvat'), video)).toEqual(people);
  });

  it('gives a repeated id a free one', () => {
    const shape = '<track id="3" label="dog"><points frame="1" points="4,5"/></track>';
    expect(readBoxes(xml(shape, shape), video).map(({ id, kind }) => id + kind)).toEqual(['3other', '4other']);
  });
});

it.each([
  ['1,1,1,1,4,4\n41,1,1,1,4,4', /Line 2 is for frame 41.*1 to 40/],
  ['1,1,1,1,4,4\n\n2,1,x,1,4,4', /Line 3 is not a MOT row/],
  ['1,1,1,1,4,4\n1,1,2,1,4,4', /Line 2 gives id 1 a second box/],
  ['1,-1,1,1,4,4', /detections/],
  ['1,1,1,1,0,4', /Line 1 has no usable position/],
  [track(box(0, 0), box(40, 0)), /Line 5 is for frame 40.*0 to 39/],
  [track(box(0, NaN)), /Line 4 has no usable position/],
  [track('<box frame="1">'), /Line 5 is not valid XML/],
  [track(box(0, 0)).slice(0, -16), /Line 5 ends the file/],
  [xml('<image id="0"/>'), /CVAT for images/],
  [xml(), /no tracks/],
  ['hello', /not a file of tracked boxes/],
])('explains a bad file: %#', (text, message) => expect(() => readBoxes(text, video)).toThrow(message));
