import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import type { Person } from '../../src/core/tracking/person.ts';
import { split } from '../../src/core/tracking/span-edits.ts';
import { correctGroups, findGroups, loadGroups } from '../../src/main/actions/groups.ts';
import { draftLearned } from '../../src/main/actions/learning.ts';
import { importRecording, loadRecording } from '../../src/main/actions/recordings.ts';
import { createReplay, createScenario } from '../../src/main/actions/scenarios.ts';
import { editBehaviour, editTags, loadBehaviours, loadTags } from '../../src/main/actions/tags.ts';
import { addVideo, editVideo, videoTimes } from '../../src/main/actions/videos.ts';
import { workOnThisThread } from '../../src/main/jobs/work.ts';
import { forgetHistory, travel } from '../../src/main/project/history.ts';
import { listItems } from '../../src/main/project/items.ts';
import { closeProject, openProject } from '../../src/main/project/project.ts';
import { footfall } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';

const folder = (process.env.FOOTFALL_HOME = scratchFolder());
const work = workOnThisThread(noProgress);
const file = (name: string, content: string) => (writeFileSync(join(folder, name), content), join(folder, name));
/** 1 and 2 walk together; the others pass alone. */
const rows = [1, 2, 3, 4, 5, 6]
  .map((id) => [id, id < 3 ? 0 : 5 * id])
  .map(([id, t]) => `${id},${t},0,${id / 2}\n${id},${t + 10},12,${id / 2}\n`);

async function streetProject(name: string) {
  const project = openProject(join(folder, `${name}.footfall`), { create: true });
  await importRecording(() => project, work, {
    name: 'street',
    path: file('street.csv', `id,t,x,y\n${rows.join('')}`),
  });
  return project;
}

test('the commands print detected groups, and tags that survive a round trip and a bad file', async () => {
  const project = await streetProject('commands');
  closeProject(project);
  const tags = 'id,start,end,behaviour\n1,0,4,Walk\n1,2,6.25,Window shopping\n1,4,10,Walk\n';
  expect(footfall('groups', project.path, 'street').stdout).toBe('1 2\n');
  expect(footfall('tags', project.path, 'street', '--import', file('tags.csv', tags)).stdout).toBe(tags);
  const refused = footfall(
    'tags',
    project.path,
    'street',
    '--replace',
    '--import',
    file('bad.csv', `${tags}9,0,1,Walk`),
  );
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining('bad.csv, line 5')]);
  expect(footfall('tags', project.path, 'street').stdout).toBe(tags);
});

test('tags follow their behaviour, and the list outlasts compacting', async () => {
  const project = await streetProject('behaviours');
  editTags(project, 'tag', { recording: 'street', add: [{ person: '1', start: 0, end: 5, behaviour: 'Wait' }] });
  editBehaviour(project, { was: 'Wait', behaviour: { name: 'Queue', colour: '#102030', key: 'Q' } });
  editBehaviour(project, { was: 'Queue' });
  expect(loadTags(project, 'street')).toEqual([]);
  travel(project, 'undo');
  forgetHistory(project);
  expect(loadTags(project, 'street')[0].behaviour).toBe('Queue');
  expect(loadBehaviours(project)[3]).toEqual({ name: 'Queue', colour: '#102030', key: 'q' });
  expect(listItems(project)).toHaveLength(1);
  closeProject(project);
});

test('a learned scenario takes the groups, and goes out of date only when they change', async () => {
  const project = await streetProject('staleness');
  const learn = () => draftLearned(project, work, { recording: 'street' });
  const hasParties = async () => {
    const { sources, fills } = (await learn()).scenario;
    return [...sources, ...fills].some(({ groupSizes }) => groupSizes.length > 1);
  };
  const outOfDate = () =>
    listItems(project).flatMap(({ name, outOfDate }) => (outOfDate ? [`${name}: ${outOfDate}`] : []));
  createScenario(project, await learn(), { name: 'learned' });
  createReplay(project, { name: 'replay', recording: 'street' });
  expect(await hasParties()).toBe(true);

  editTags(project, 'tag', { recording: 'street', add: [{ person: '1', start: 0, end: 5, behaviour: 'Wait' }] });
  await findGroups(project, work, { recording: 'street', settings: { reach: 1 } });
  expect(outOfDate()).toEqual([]);
  correctGroups(project, 'street', 'dissolve', ['1']);
  await findGroups(project, work, { recording: 'street' });
  expect([loadRecording(project, 'street').recording.groups, await hasParties()]).toEqual([[], false]);
  expect(outOfDate()).toEqual(['learned: the groups of "street" have changed']);
  correctGroups(project, 'street', 'join', ['2', '1']);
  expect(outOfDate()).toEqual([]);
  closeProject(project);
});

test('in a video without calibration, tags and groups follow the tracks in the same step of undo', async () => {
  const project = openProject(join(folder, 'video.footfall'), { create: true });
  const path = join(folder, 'clip.mp4');
  copyFileSync(join(import.meta.dirname, '../fixtures/format-1.mp4'), path);
  const people = ['1', '2'].map((id): Person => ({
    id,
    kind: 'walker',
    interpolation: 'linear',
    proposed: false,
    keys: [0, 4].map((frame) => ({ frame, x: 1, y: 1, by: 'user' })),
  }));
  const { id: video } = await addVideo(() => project, work, { name: 'clip', path, fps: 1 }, { people });
  const spans = () => loadTags(project, video).map(({ person, start, end }) => [person, start, end]);
  editTags(project, 'tag', { recording: video, add: [{ person: '1', start: 0, end: 99, behaviour: 'Walk' }] });
  correctGroups(project, video, 'join', ['1', '2']);

  const parts = split(people[0], 2, '3', videoTimes(project, video));
  editVideo(project, {
    video,
    label: 'split',
    change: { people: parts, handovers: [{ from: '1', to: '3', frame: 2 }] },
  });
  expect(spans()).toEqual([
    ['1', 0, 1],
    ['3', 2, 4],
  ]);
  travel(project, 'undo');
  editVideo(project, { video, label: 'rate', change: { fps: 2 } });
  expect([spans(), loadGroups(project, video).groups]).toEqual([[['1', 0, 2]], [['1', '2']]]);
  editVideo(project, { video, label: 'delete', change: { removed: ['1'] } });
  editVideo(project, { video, label: 'a stranger takes the id', change: { people: [people[0]] } });
  expect([spans(), loadGroups(project, video).groups]).toEqual([[], []]);
  closeProject(project);
});
