import { describe, expect, it } from 'vitest';
import { solveCalibration } from '../../src/core/calibration/solve.ts';
import { PARTS, placeParts } from '../../src/core/figures/body.ts';
import { poseAt } from '../../src/core/figures/gait.ts';
import { floorMesh, obstacleMesh, type Triangles, WALL_HEIGHT } from '../../src/core/figures/meshes.ts';
import { perspectiveAt } from '../../src/core/figures/perspective.ts';
import { stagingOf } from '../../src/core/figures/staging.ts';
import { distance, type Point } from '../../src/core/geometry/point.ts';
import { recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';

const ORIGIN = { x: 0, y: 0 };
const square = (low: number, high: number): Point[] => [
  { x: low, y: low },
  { x: high, y: low },
  { x: high, y: high },
  { x: low, y: high },
];

describe('a figure', () => {
  const track = trackFromRows('1', [
    [0, 0, 0],
    [10, 0, 13],
    [20, 0, 13],
  ]);
  const feet = PARTS.flatMap(({ name }, index) => (name.endsWith('foot') ? [index] : []));
  /** Metres along the walk. */
  const feetAt = (time: number): number[] => {
    const pose = poseAt(track, time)!;
    return feet.map((foot) => pose.y + placeParts(pose).placements[foot].joint[2]);
  };

  it('takes about 1.8 steps a second at 1.3 m/s, and each foot rests while the other passes', () => {
    const times = Array.from({ length: 160 }, (_, i) => 1 + i / 20);
    const leads = times.map((time) => Math.sign(feetAt(time)[0] - feetAt(time)[1]));
    expect(leads.filter((lead, i) => i > 0 && lead !== leads[i - 1]).length / 8).toBeCloseTo(1.8, 0);
    const slowerFoot = times.map((time) =>
      Math.min(...[0, 1].map((side) => Math.abs(feetAt(time + 0.01)[side] - feetAt(time)[side]) / 0.01)),
    );
    expect(slowerFoot.reduce((sum, speed) => sum + speed) / times.length).toBeLessThan(0.6);
  });

  it('stands with their feet together, facing the way they came', () => {
    expect(feetAt(15)[0]).toBeCloseTo(feetAt(15)[1]);
    expect(poseAt(track, 15)?.heading).toBeCloseTo(Math.PI / 2);
    expect(poseAt(track, 21)).toBeUndefined();
  });

  it('wears the colour of their population', () => {
    const populations = ['a', 'b', 'recorded'].map((id, i) => ({ id, name: id, colour: `#00000${i}` }));
    const tracks = ['recorded', 'b'].map((population) => ({ ...track, id: population, population }));
    expect(stagingOf(recordingOf(tracks), populations).troupes).toMatchObject([
      { colour: '#000001', isRecorded: false, tracks: [{ id: 'b' }] },
      { isRecorded: true, tracks: [{ id: 'recorded' }] },
    ]);
  });
});

describe('the scenery', () => {
  /** The volume under a surface whose triangles all face outward, by the divergence theorem. */
  function volumeOf({ positions }: Triangles, lift = 0): number {
    let sum = 0;
    for (let i = 0; i < positions.length; i += 9) {
      const [a, b, c] = [0, 3, 6].map((at) => [positions[i + at], positions[i + at + 1] + lift, positions[i + at + 2]]);
      sum += [0, 1, 2].reduce(
        (dot, k) => dot + a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]),
        0,
      );
    }
    return sum / 6;
  }

  it('keeps holes open, however rings are wound', () => {
    for (const points of [square(0, 4), square(0, 4).reverse()]) {
      expect(volumeOf(obstacleMesh([{ shape: 'polygon', points, holes: [square(1, 2)] }], ORIGIN))).toBeCloseTo(
        15 * WALL_HEIGHT,
      );
    }
    expect(volumeOf(floorMesh([square(0, 4), square(1, 2).reverse()], ORIGIN), 3)).toBeCloseTo(15);
  });
});

describe('the perspective of a video', () => {
  const size = { width: 1280, height: 720 };
  const pinhole =
    (above: number, pitch: number) =>
    ({ x, y }: Point, height: number): Point => {
      const [ahead, below] = [y + 12, above - height];
      const scale = 900 / (ahead * Math.cos(pitch) + below * Math.sin(pitch));
      return { x: 640 + scale * x, y: 360 + scale * (below * Math.cos(pitch) - ahead * Math.sin(pitch)) };
    };

  it.each([
    ['a camera on a roof', pinhole(9, 0.6), 0.1],
    ['a camera at eye level', pinhole(1.6, 0.05), 6],
  ])('puts a head where %s sees it', (_, pixelOf, tolerance) => {
    const points = square(-3, 3).map((ground) => ({ ground, pixel: pixelOf(ground, 0) }));
    const calibration = solveCalibration({ method: 'points', points }, size);
    for (const spot of square(-2, 2.5)) {
      expect(distance(perspectiveAt(calibration, spot)!.pixelOf(spot, 1.8)!, pixelOf(spot, 1.8))).toBeLessThan(
        tolerance,
      );
    }
    expect(perspectiveAt(calibration, { x: 0, y: -40 })).toBeUndefined();
  });
});
