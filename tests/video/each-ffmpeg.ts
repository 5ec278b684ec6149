import { afterAll, beforeAll, describe, vi } from 'vitest';
import { installedFfmpegs } from '../../src/main/video/find-ffmpeg.ts';

// FFMPEG_BIN narrows the tests to that one.
const ffmpegs = process.env.FFMPEG_BIN ? { FFMPEG_BIN: process.env.FFMPEG_BIN } : installedFfmpegs();

export function describeEachFfmpeg(body: () => void): void {
  for (const [name, program] of Object.entries(ffmpegs)) {
    describe.skipIf(!program)(`with the ffmpeg of ${name}`, () => {
      beforeAll(() => void vi.stubEnv('FFMPEG_BIN', program));
      afterAll(() => void vi.unstubAllEnvs());
      body();
    });
  }
}
