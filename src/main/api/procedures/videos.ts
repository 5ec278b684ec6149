import { z } from 'zod';
import { calibrationSchema } from '../../../core/calibration/calibration.ts';
import { readGroundPoints } from '../../../core/calibration/ground-points-file.ts';
import { pointSchema } from '../../../core/calibration/methods/method.ts';
import { BOX_FORMATS, type BoxFormatName } from '../../../core/formats/boxes/registry.ts';
import { readHomography } from '../../../core/formats/homography-file.ts';
import { InputError } from '../../../core/input-error.ts';
import { resolveSettings } from '../../../core/parameters.ts';
import { personSchema } from '../../../core/tracking/person-schema.ts';
import type { Person } from '../../../core/tracking/person.ts';
import { followParameters } from '../../../core/vision/follow.ts';
import { exportBoxes, exportOverlay, importBoxes, proposeTracks } from '../../actions/tracking.ts';
import { addVideo, editVideo, relinkVideo, videoSource, videoTimes } from '../../actions/videos.ts';
import { parseFile } from '../../files/read-text.ts';
import { findItem } from '../../project/items.ts';
import { readVideoChange, videoStamps } from '../../project/videos.ts';
import { filePath, itemId, naming, positive, procedure, settings } from '../procedure.ts';

const video = itemId;
const frame = z.int().nonnegative();
const placed = z.object({ frame, box: z.object({ x: z.number(), y: z.number(), width: positive, height: positive }) });
const obstacle = z.discriminatedUnion('shape', [
  z.object({ shape: z.literal('wall'), points: z.array(pointSchema).min(2) }),
  z.object({ shape: z.literal('polygon'), points: z.array(pointSchema).min(3) }),
  z.object({ shape: z.literal('circle'), centre: pointSchema, radius: positive }),
]);
const change = z.object({
  // Checked below, against the video's length.
  people: z.array(z.custom<Person>()).optional(),
  removed: z.array(z.string()).optional(),
  handovers: z.array(z.object({ from: z.string(), to: z.string(), frame })).optional(),
  obstacles: z.array(obstacle).optional(),
  calibration: calibrationSchema.nullish(),
  fps: positive.nullish(),
});

export const videoProcedures = {
  addVideo: procedure({ path: filePath, fps: positive.optional(), ...naming }, (session, request) =>
    session.jobs.start(`Opening ${request.name}`, (work) =>
      addVideo(() => session.projectOrNew(request.name), work, request),
    ),
  ),
  relinkVideo: procedure({ video, path: filePath }, async ({ project, viewers }, request) => {
    await relinkVideo(project, request.video, request.path);
    viewers.close(request.video);
  }),
  videoChanges: procedure({ video, stamps: z.record(z.string(), z.string()) }, ({ project }, request) => {
    const { id, revision } = findItem(project, request.video, ['video']);
    return { revision, ...readVideoChange(project, id, request.stamps) };
  }),
  videoTimes: procedure({ video }, ({ project }, request) =>
    videoTimes(project, findItem(project, request.video, ['video']).id),
  ),
  editVideo: procedure(
    { video, label: z.string().max(200), change, revision: z.int().optional(), amend: z.boolean().optional() },
    ({ project }, request) => {
      const people = z
        .array(personSchema(findItem(project, request.video, ['video']).details.frames))
        .safeParse(request.change.people ?? []);
      if (!people.success)
        throw new InputError(`That edit would spoil a track, and was not made: ${people.error.issues[0].message}`);
      const revision = editVideo(project, { ...request, change: { ...request.change, people: people.data } });
      return { revision, stamps: videoStamps(project, request.video) };
    },
  ),
  boxPerson: procedure({ video, frame, point: pointSchema }, ({ jobs, project }, request) =>
    jobs.start('Finding the person', async (work) =>
      work.run('boxPerson', { ...request, source: await videoSource(project, request.video) }),
    ),
  ),
  trackLeg: procedure(
    { video, leg: z.object({ from: placed, until: frame, to: placed.optional() }), settings },
    ({ jobs, project }, request) =>
      jobs.start(request.leg.to ? 'Tracking between keyframes' : 'Following', async (work) =>
        work.run('trackLeg', {
          source: await videoSource(project, request.video),
          leg: request.leg,
          settings: resolveSettings(followParameters, request.settings),
        }),
      ),
  ),
  findPeople: procedure({ video, settings }, ({ jobs, project }, request) =>
    jobs.start('Finding people', (work) => proposeTracks(project, work, request)),
  ),
  importBoxes: procedure({ video, path: filePath }, ({ jobs, project }, request) =>
    jobs.start('Importing boxes', (work) => importBoxes(project, work, request)),
  ),
  exportBoxes: procedure(
    { video, path: filePath, format: z.enum(Object.keys(BOX_FORMATS) as BoxFormatName[]) },
    ({ jobs, project }, request) => jobs.start('Exporting boxes', (work) => exportBoxes(project, work, request)),
  ),
  exportOverlay: procedure(
    { video, path: filePath, trail: z.number().nonnegative(), grid: z.boolean() },
    ({ jobs, project }, request) => jobs.start('Exporting the video', (work) => exportOverlay(project, work, request)),
  ),
  readGroundPoints: procedure({ path: filePath }, (_, { path }) => parseFile(path, (text) => readGroundPoints(text))),
  readHomography: procedure({ path: filePath }, (_, { path }) => parseFile(path, readHomography)),
};
