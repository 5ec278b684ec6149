import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { AnimationMixer, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { describe, expect, it } from 'vitest';
import { type Excerpt, spanToExport } from '../../src/core/figures/export-parameters.ts';
import { stagingOf } from '../../src/core/figures/staging.ts';
import { noProgress } from '../../src/core/progress.ts';
import { positionAt, type Recording, recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { writeAnimation } from '../../src/main/files/write-animation.ts';
import { scratchFolder } from '../support/scratch.ts';

const validator: { validateBytes(bytes: Uint8Array): Promise<{ issues: { messages: unknown[] } }> } = createRequire(
  import.meta.url,
)('gltf-validator');

const recording = recordingOf(
  [
    trackFromRows('north', [
      [100, 1, 0],
      [104, 1, 5],
      [108, -4, 5],
    ]),
    trackFromRows('unseen', [
      [101, 0, 0],
      [103, 2, 0],
      [103.5, NaN, NaN],
      [105, 4, 0],
      [107, 6, 1],
    ]),
    trackFromRows('glimpsed', [[102, 3, 3]]),
  ],
  [
    {
      shape: 'wall',
      points: [
        { x: 0, y: 7 },
        { x: 0, y: 7 },
        { x: 5, y: 7 },
      ],
    },
    { shape: 'circle', centre: { x: 4, y: 4 }, radius: 0.5, from: 102, until: 104 },
  ],
);

async function written(
  source: Recording,
  { isBinary = true, limbs = true, ...excerpt }: Excerpt & { isBinary?: boolean; limbs?: boolean } = {},
) {
  const [path, staging] = [join(scratchFolder(), 'run'), stagingOf(source)];
  const notes = await writeAnimation(
    { path, isBinary, limbs, name: 'run', staging, span: spanToExport(staging, excerpt) },
    noProgress,
  );
  return { bytes: new Uint8Array(readFileSync(path)), notes };
}

/** Plays the file with three.js, which shares no code with the writer. */
async function played(bytes: Uint8Array<ArrayBuffer>) {
  const { scene, animations } = await new GLTFLoader().parseAsync(bytes.buffer, '');
  const mixer = new AnimationMixer(scene);
  mixer.clipAction(animations[0]).play();
  return (name: string, time: number) => {
    mixer.setTime(time);
    return scene.getObjectByName(name)!;
  };
}

describe('a glTF animation', () => {
  it.each([{}, { isBinary: false }, { limbs: false }, { from: 103.2, until: 104.5 }])(
    "passes Khronos's validator with %o",
    async (options) => {
      expect((await validator.validateBytes((await written(recording, options)).bytes)).issues.messages).toEqual([]);
    },
  );

  it('puts people where the run has them, facing their way, and hides them while they are away', async () => {
    const nodeAt = await played((await written(recording)).bytes);
    for (const track of recording.tracks.slice(0, 2)) {
      for (let time = 0.05; time < 8; time += 0.3) {
        const [node, expected] = [nodeAt(track.id, time), positionAt(track, 100 + time)];
        expect(node.scale.x).toBe(expected ? 1 : 0);
        if (expected) expect(node.position.distanceTo(new Vector3(expected.x, 0, -expected.y))).toBeLessThan(1e-5);
      }
    }
    expect(nodeAt('north', 2).getWorldDirection(new Vector3()).z).toBeCloseTo(-1);
    expect(nodeAt('north', 7).getWorldDirection(new Vector3()).x).toBeCloseTo(-1);
    const swings = [2, 2.2, 2.4, 2.6, 2.8].map((time) => nodeAt('Left_thigh', time).rotation.x);
    expect(Math.max(...swings) - Math.min(...swings)).toBeGreaterThan(0.5);
  });

  it('brings map coordinates near zero, and says by how much', async () => {
    const { bytes, notes } = await written(
      recordingOf([
        trackFromRows('far', [
          [0, 500_000, 4e6],
          [2, 500_002.5, 4e6],
        ]),
      ]),
    );
    expect(notes).toEqual([expect.stringContaining('(500000, 4000000) m')]);
    expect((await played(bytes))('far', 1).position.x).toBeCloseTo(1.25, 5);
  });

  it('is refused when the time is empty or the file would be huge', async () => {
    await expect(written(recording, { from: 200 })).rejects.toThrow(/between 100 and 108 s/);
    await expect(
      written(
        recordingOf([
          trackFromRows('1', [
            [0, 0, 0],
            [1e6, 1, 1],
          ]),
        ]),
      ),
    ).rejects.toThrow(/export a shorter time/);
  });
});
