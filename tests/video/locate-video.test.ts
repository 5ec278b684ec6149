import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { fingerprintOf, locateVideo } from '../../src/main/video/locate-video.ts';
import { scratchFolder } from '../support/scratch.ts';

function place(root: string, relativePath: string): string {
  const path = join(root, relativePath);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

test.each([
  ['a file', ['']],
  ['a folder of images', ['1.png', '2.png']],
])('%s is found where it was, renamed or moved nearby, and is not mistaken for another', async (_, parts) => {
  const root = scratchFolder();
  const write = (at: string, content: string): void =>
    parts.forEach((part) => writeFileSync(place(root, join(at, part)), content));
  let path = join(root, 'study/videos/street');
  write('study/videos/street', 'the street');
  const reference = {
    projectFolder: join(root, 'study'),
    relativePath: 'videos/street',
    fingerprint: await fingerprintOf(path),
  };
  expect(await locateVideo(reference)).toBe(path);

  for (const next of ['study/videos/renamed', 'study/raw/day 1/street', 'beside/street', 'a/b/c/d/e/street']) {
    renameSync(path, (path = place(root, next)));
    write('study/videos/street', 'the square');
    expect(await locateVideo(reference)).toBe(next.startsWith('a/') ? undefined : path);
  }
});

test('fingerprints stay as project files have stored them', async () => {
  const path = join(scratchFolder(), 'a');
  writeFileSync(
    path,
    Uint8Array.from({ length: 500_000 }, (_, i) => i % 251),
  );
  expect(await fingerprintOf(path)).toBe('file-500000-6f8abe4e249e45a5aa0f2fb5eb1ee52e');
});
