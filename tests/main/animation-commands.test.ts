import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { indexVideo } from '../../src/main/video/index-video.ts';
import { footfall, footfallJson } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';

test('export writes glTF and video, and refuses what it cannot do without leaving a file', async () => {
  const folder = scratchFolder();
  const [project, tracks, gltf, glb, mp4] = ['p.footfall', 'a.csv', 'a.gltf', 'a.glb', 'a.mp4'].map((name) =>
    join(folder, name),
  );
  writeFileSync(tracks, 'id,t,x,y\nann,0,0,0\nann,8,10,0\n');
  footfallJson('import', project, tracks, '--as', 'walk');

  footfallJson('export', project, 'walk', gltf, '--format', 'gltf');
  expect(JSON.parse(readFileSync(gltf, 'utf8')).nodes).toContainEqual(expect.objectContaining({ name: 'ann' }));
  footfallJson('export', project, 'walk', glb);
  expect(readFileSync(glb, 'latin1')).toMatch(/^glTF/);
  footfallJson('export', project, 'walk', mp4, '--format', 'mp4', '--fps', '5', '--from', '6', '--set', 'size=640x360');
  expect(await indexVideo(mp4, noProgress)).toMatchObject({ width: 640, statedFps: 5, times: { length: 10 } });

  const refusal = (...args: string[]): string => footfall('export', project, 'walk', ...args).stderr;
  expect(refusal(join(folder, 'b.mp4'), '--from', '9')).toMatch(/between 0 and 8 s/);
  expect(refusal(project, '--format', 'mp4')).toMatch(/name of a project file/);
  expect(readdirSync(folder).filter((name) => !name.startsWith('p.'))).toEqual(['a.csv', 'a.glb', 'a.gltf', 'a.mp4']);
});
