import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Calibration, calibrationSchema } from '../../src/core/calibration/calibration.ts';
import { readGroundPoints } from '../../src/core/calibration/ground-points-file.ts';
import { rectify } from '../../src/core/calibration/rectify.ts';
import { solveCalibration } from '../../src/core/calibration/solve.ts';
import { groundBounds, metreGrid } from '../../src/core/calibration/visible-ground.ts';
import { distance, type Point } from '../../src/core/geometry/point.ts';
import type { Person } from '../../src/core/tracking/person.ts';
import { trackedRecording } from '../../src/core/tracking/tracked-recording.ts';
import { positionAt } from '../../src/core/trajectories/recording.ts';

const size = { width: 1280, height: 720 };
const at = (x: number, y: number): Point => ({ x, y });
const near = (x: number, y: number, digits = 3) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) });
const solve = (calibration: Calibration) => solveCalibration(calibrationSchema.parse(calibration), size);

/** A pinhole camera above (1, -8) that looks along +y turned by `pan`, and down by `tilt`. */
function pinhole({ tilt = 0.4, pan = 0, height = 6, focal = 900, k1 = 0, k2 = 0 } = {}) {
  return ({ x, y }: Point, z = 0): Point => {
    const right = (x - 1) * Math.cos(pan) + (y + 8) * Math.sin(pan);
    const ahead = (y + 8) * Math.cos(pan) - (x - 1) * Math.sin(pan);
    const depth = ahead * Math.cos(tilt) + (height - z) * Math.sin(tilt);
    const [u, v] = [right / depth, ((height - z) * Math.cos(tilt) - ahead * Math.sin(tilt)) / depth];
    const gain = 1 + k1 * (u * u + v * v) + k2 * (u * u + v * v) ** 2;
    return at(640 + focal * u * gain, 360 + focal * v * gain);
  };
}

const marks = [-4, -1, 2, 6].flatMap((x) => [0, 4, 11].map((y) => at(x, y)));
const surveyed = (see = pinhole(), grounds = marks): Calibration => ({
  method: 'points',
  points: grounds.map((ground) => ({ pixel: see(ground), ground })),
});
const overhead: Calibration = { method: 'scale', from: at(0, 0), to: at(60, 80), length: 2 };

describe('ground points', () => {
  it('recovers any pinhole camera, for feet and for heads', () => {
    const range = (min: number, max: number) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
    const cameras = fc.record({
      tilt: range(0, 1.25),
      pan: range(-0.5, 0.5),
      height: range(3, 20),
      focal: range(600, 1500),
    });
    fc.assert(
      fc.property(cameras, (camera) => {
        const see = pinhole(camera);
        const solved = solve({ ...surveyed(see), head: { personHeight: 1.8 } });
        expect(solved.floorToGround(see(at(3, 7)))).toEqual(near(3, 7));
        expect(solved.toGround(see(at(3, 7), 1.8))).toEqual(near(3, 7));
        expect(distance(solved.toPixel(at(3, 7))!, see(at(3, 7)))).toBeLessThan(1e-4);
        expect(solved.camera).toEqual({ ...near(1, -8), height: expect.closeTo(camera.height) });
      }),
    );
  });

  it('works in map coordinates', () => {
    const points = marks.map((mark) => ({ pixel: pinhole()(mark), ground: at(mark.x + 5e5, mark.y + 5e6) }));
    const solved = solve({ method: 'points', points, head: { personHeight: 1.8 } });
    expect(solved.toGround(pinhole()(at(3, 7), 1.8))).toEqual(near(5e5 + 3, 5e6 + 7));
    expect(solved.meanError!.pixels).toBeLessThan(0.01);
  });

  it('has nothing beyond the horizon or behind the camera', () => {
    const solved = solve(surveyed(pinhole({ tilt: 0.2 })));
    const horizon = 360 - 900 * Math.tan(0.2);
    expect(solved.toGround(at(640, horizon - 1))).toBeUndefined();
    expect(solved.toGround(at(640, horizon + 1))).toBeDefined();
    expect(solved.toPixel(at(0, -50))).toBeUndefined();
    expect(groundBounds(solved).maxY).toBeLessThan(60);
  });

  it('fits or takes lens distortion', () => {
    const lens = { k1: -0.25, k2: 0.06 };
    const see = pinhole(lens);
    expect(solve(surveyed(see)).meanError!.pixels).toBeGreaterThan(2);
    for (const choice of ['fit', { ...lens, focalLength: 900 }] as const) {
      expect(solve({ ...surveyed(see), lens: choice }).toGround(see(at(-3, 1)))).toEqual(near(-3, 1));
    }
  });

  it('gives the largest error to a misplaced point', () => {
    const { points } = solve(surveyed((ground) => pinhole()(ground === marks[4] ? at(-0.5, 4) : ground)));
    const errors = points.map(({ error }) => error.metres);
    expect(errors.indexOf(Math.max(...errors))).toBe(4);
  });
});

describe('other methods', () => {
  it('never mirrors a rectangle', () => {
    const see = pinhole();
    const corners = [at(0, 0), at(4, 0), at(4, 6), at(0, 6)].map((corner) => see(corner));
    const rectangle = { method: 'rectangle', width: 4, length: 6 } as const;
    expect(solve({ ...rectangle, corners }).toGround(see(at(1, 2)))).toEqual(near(1, 2));
    expect(solve({ ...rectangle, corners: corners.toReversed() }).toGround(see(at(1, 2)))).toEqual(near(1, -4));
  });

  it('scales an overhead view, and corrects heads toward its centre', () => {
    expect(solve(overhead).toGround(at(100, 670))).toEqual(near(2, 1));
    const heads = solve({ ...overhead, head: { personHeight: 2, cameraHeight: 8 } });
    expect(heads.toGround(at(840, 360))).toEqual(near(12.8 + 3, 7.2));
  });

  it('takes a matrix of either sign, row first or not', () => {
    const matrix = [-2, 0, 0, 0, -3, 0, 0, 0, -1];
    expect(solve({ method: 'matrix', matrix }).toGround(at(10, 1))).toEqual(near(20, 3));
    expect(solve({ method: 'matrix', matrix, rowFirst: true }).toGround(at(10, 1))).toEqual(near(2, 30));
  });
});

const square = [at(0, 0), at(90, 0), at(90, 90), at(0, 90)];
const crossed = [square[0], square[1], square[3], square[2]];
it.each<[Calibration, RegExp]>([
  [surveyed(pinhole(), marks.slice(0, 3)), /4 or more/],
  [
    surveyed(
      pinhole(),
      [0, 1, 2, 3].map((n) => at(n, n)),
    ),
    /points lie in a line/,
  ],
  [surveyed(pinhole(), marks.slice(0, 4)), /but point 4 lie in a line/],
  [surveyed(pinhole(), [...marks, marks[1]]), /Points 2 and 13/],
  [{ ...surveyed(pinhole(), square), lens: 'fit' }, /6 or more/],
  [{ method: 'points', points: square.map((pixel, i) => ({ pixel, ground: crossed[i] })) }, /No camera/],
  [{ method: 'rectangle', corners: crossed, width: 1, length: 1 }, /sides cross/],
  [{ method: 'matrix', matrix: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9] }, /singular/],
  [{ ...overhead, to: at(0, 0) }, /shorter than a pixel/],
  [{ ...overhead, length: 0 }, /more than 0 m/],
  [{ ...overhead, head: { personHeight: 1.7 } }, /camera's height,/],
  [{ ...overhead, head: { personHeight: 1.7, cameraHeight: 1 } }, /not above heads/],
])('explains a bad calibration: %#', (calibration, message) => expect(() => solve(calibration)).toThrow(message));

it('draws a grid that lies on whole metres inside the picture', () => {
  const solved = solve({ ...surveyed(pinhole({ k1: -0.1, tilt: 0.25 })), lens: 'fit' });
  const { spacing, lines } = metreGrid(solved);
  expect([spacing, lines.length > 30]).toEqual([1, true]);
  const points = lines.flatMap((line) => line.pixels.map((pixel) => ({ ...line, pixel })));
  expect(points.every(({ pixel: { x, y } }) => x >= 0 && x <= 1280 && y >= 0 && y <= 720)).toBe(true);
  expect(points.every(({ pixel, axis, metres }) => Math.abs(solved.floorToGround(pixel)![axis] - metres) < 1e-6)).toBe(
    true,
  );
});

it('rectifies a half-size frame into a top view with y up', () => {
  const frame = { width: 640, height: 360, data: new Uint8ClampedArray(640 * 360 * 4).fill(255) };
  const spot = pinhole()(at(2.5, 7.5));
  for (let n = 0; n < 36; n++) {
    frame.data[4 * (640 * (Math.round(spot.y / 2) - 3 + Math.floor(n / 6)) + Math.round(spot.x / 2) - 3 + (n % 6))] = 0;
  }
  const view = rectify(frame, solve(surveyed()), {
    bounds: { minX: 0, maxX: 5, minY: -10, maxY: 10 },
    longestSide: 20,
  });
  const pixel = (column: number, row: number) => [...view.data.subarray(4 * (row * 5 + column)).slice(0, 4)];
  expect([view.width, view.height]).toEqual([5, 20]);
  expect([pixel(2, 2), pixel(2, 4), pixel(2, 19)]).toEqual([
    [0, 255, 255, 255],
    [255, 255, 255, 255],
    [0, 0, 0, 0],
  ]);
});

it('reads ground points in several spellings', () => {
  const expected = [{ pixel: at(1, 2), ground: at(3.5, 4) }];
  const files = ['\ufeffu,v,x,y\r\n1,2,3.5,4\r\n', '1 2 3.5 4', 'X;Y;U;V\n3,5;4;1;2', 'name,u,v,x,y\n"a, b",1,2,3.5,4'];
  for (const text of files) expect(readGroundPoints(text)).toEqual(expected);
  expect(() => readGroundPoints('u,v,x,y\n\n1,2,,4')).toThrow(/Line 3/);
  expect(() => readGroundPoints('')).toThrow(/no ground points/);
});

it('makes a recording with perspective, gaps, kinds, facing and obstacles', () => {
  const see = pinhole();
  const [start, end] = [see(at(4, 0)), see(at(4, 20))];
  const cyclist: Person = {
    id: 'a',
    kind: 'cyclist',
    interpolation: 'linear',
    proposed: false,
    keys: [
      { frame: 0, ...start, by: 'user', facing: Math.atan2(end.y - start.y, end.x - start.x) },
      { frame: 10, ...end, by: 'user', hiddenAfter: true },
      { frame: 15, ...start, by: 'user' },
    ],
  };
  const { tracks, obstacles } = trackedRecording({
    people: [cyclist, { ...cyclist, id: 'b', proposed: true }],
    obstacles: [
      { shape: 'wall', points: [start, end, at(0, -500)] },
      { shape: 'circle', centre: see(at(1, 5)), radius: distance(see(at(1, 5)), see(at(1.5, 5))) },
    ],
    calibration: surveyed(),
    size,
    times: Array.from({ length: 20 }, (_, frame) => frame),
  });
  expect(tracks.map(({ id, kind }) => [id, kind])).toEqual([['a', 'cyclist']]);
  const halfway = positionAt(tracks[0], 5)!;
  expect(see(halfway)).toEqual(near((start.x + end.x) / 2, (start.y + end.y) / 2));
  expect(halfway.y).toBeLessThan(6);
  expect([10, 10.5, 14, 15].map((time) => positionAt(tracks[0], time))).toEqual([
    near(4, 20),
    undefined,
    undefined,
    near(4, 0),
  ]);
  expect(tracks[0].facing![0]).toBeCloseTo(Math.PI / 2);
  expect(obstacles).toEqual([
    { shape: 'wall', points: [near(4, 0), near(4, 20)] },
    { shape: 'circle', centre: near(1, 5), radius: expect.closeTo(0.5) },
  ]);
});
