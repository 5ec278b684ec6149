import type { BoxedVideo } from '../../core/formats/boxes/box-format.ts';
import { type BoxFormatName, readBoxes, writeBoxes } from '../../core/formats/boxes/registry.ts';
import type { Point } from '../../core/geometry/point.ts';
import { InputError } from '../../core/input-error.ts';
import type { Settings } from '../../core/parameters.ts';
import type { Progress } from '../../core/progress.ts';
import type { Leg } from '../../core/tracking/legs.ts';
import type { Person } from '../../core/tracking/person.ts';
import type { Box } from '../../core/tracking/picture.ts';
import { boxAround } from '../../core/vision/box-around.ts';
import { type findParameters, findPeople } from '../../core/vision/find-people.ts';
import { followBetween } from '../../core/vision/follow-between.ts';
import { follow, type FollowSettings, type Stop } from '../../core/vision/follow.ts';
import type { Sighting } from '../../core/vision/sighting.ts';
import { backgroundOf } from '../files/background-cache.ts';
import { parseFile } from '../files/read-text.ts';
import { writeWhole } from '../files/write-file.ts';
import { writeOverlayVideo } from '../pictures/overlay-video.ts';
import { writeStreetVideo } from '../pictures/street-video.ts';
import { indexVideo } from '../video/index-video.ts';
import { footageOf, trackingFootageOf, type VideoSource } from '../video/source.ts';

/** Milliseconds between one batch of sightings and the next. */
const BATCH_INTERVAL = 60;

interface LegOrder {
  source: VideoSource;
  leg: Omit<Leg, 'direction'>;
  settings: FollowSettings;
}

/** Hands over the sightings in batches as it goes, and all of them at its end. */
async function trackLeg(
  { source, leg, settings }: LegOrder,
  progress: Progress,
  emit: (batch: Sighting[]) => void,
): Promise<{ sightings: Sighting[]; stop?: Stop }> {
  const { from, to, until } = leg;
  const footage = trackingFootageOf(source);
  const background = await backgroundOf(source, progress);
  if (to) return { sightings: await followBetween(footage, background, from, to, settings) };
  const sightings: Sighting[] = [];
  const following = follow(footage, background, { ...from, until }, settings);
  for (let sent = 0, sentAt = 0; ;) {
    const { done, value } = await following.next();
    if (done) return { sightings, stop: value };
    sightings.push(value);
    if (performance.now() - sentAt < BATCH_INTERVAL) continue;
    progress(sightings.length / (Math.abs(until - from.frame) + 1), 'Following');
    emit(sightings.slice(sent));
    [sent, sentAt] = [sightings.length, performance.now()];
  }
}

export const videoTasks = {
  indexVideo,
  trackLeg,
  writeOverlayVideo,
  writeStreetVideo,
  async boxPerson(
    { source, frame, point }: { source: VideoSource; frame: number; point: Point },
    progress: Progress,
  ): Promise<Box> {
    const box = await boxAround(trackingFootageOf(source), await backgroundOf(source, progress), frame, point);
    if (!box)
      throw new InputError(
        'Nobody stands out from the background there; with the Follow tool, drag a box round the person.',
      );
    return box;
  },
  async findPeople(
    { source, settings }: { source: VideoSource; settings: Settings<typeof findParameters> },
    progress: Progress,
  ): Promise<Sighting[][]> {
    return findPeople(footageOf(source), await backgroundOf(source, progress), settings, progress);
  },
  readBoxesFile({ path, video }: { path: string; video: BoxedVideo }): Person[] {
    return parseFile(path, (text) => readBoxes(text, video));
  },
  writeBoxesFile({
    path,
    people,
    video,
    format,
  }: {
    path: string;
    people: Person[];
    video: BoxedVideo;
    format: BoxFormatName;
  }): Promise<void> {
    return writeWhole(path, [writeBoxes(people, video, format)]);
  },
};
