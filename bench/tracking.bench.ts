import { resolveSettings } from '../src/core/parameters.ts';
import { noProgress } from '../src/core/progress.ts';
import type { Footage } from '../src/core/tracking/picture.ts';
import { rememberedFootage } from '../src/core/tracking/remembered-footage.ts';
import { learnBackground } from '../src/core/vision/background.ts';
import { findParameters, findPeople } from '../src/core/vision/find-people.ts';
import { TRACKING_MEMORY } from '../src/main/video/source.ts';
import { type Figure, Skipped, timed } from './report.ts';
import { hasPets, petsFootage, petsScores, petsTruth } from './tracking/pets.ts';
import { clicksToFollow, idealKeyframes } from './tracking/simulated-user.ts';

export default async function tracking(): Promise<Figure[]> {
  if (!hasPets) {
    throw new Skipped(
      "Set FOOTFALL_DATASETS to a folder with pets2009/, and FOOTFALL_PETS_CLIP to OpenCV's vtest.avi.",
    );
  }
  const footage = await petsFootage();
  const truth = petsTruth();
  const learning = await timed(() => learnBackground(footage, noProgress));
  const followEveryone = (pictures: Footage) =>
    timed(async () => {
      let clicks = 0;
      for (const person of truth) clicks += (await clicksToFollow(pictures, learning.result, person)).length;
      return clicks;
    });
  const following = await followEveryone(rememberedFootage(footage, TRACKING_MEMORY));
  const afresh = await followEveryone(footage);
  const rate = (seconds: number) => (truth.flat().length / (learning.seconds + seconds)).toFixed(0);
  const finding = await timed(() => findPeople(footage, learning.result, resolveSettings(findParameters), noProgress));
  const { mota, idf1, misses, falsePositives, switches } = petsScores(finding.result);
  return [
    {
      name: `Clicks to follow the ${truth.length} people of PETS 2009 S2.L1`,
      value: String(following.result),
      peer: `${truth.reduce((sum, person) => sum + idealKeyframes(person), 0)} (ideal linear keyframes)`,
      target: '≤ 70',
    },
    {
      name: 'Person-frames/s, with decoding and learning the background',
      value: rate(following.seconds),
      target: '≥ 300',
    },
    { name: 'The same, decoding afresh after every click', value: rate(afresh.seconds) },
    { name: 'Find people: MOTA at 1 m', value: mota.toFixed(3), target: '≥ 0.7' },
    { name: 'Find people: IDF1 at 1 m', value: idf1.toFixed(3) },
    { name: 'Find people: misses, false positives, switches', value: `${misses}, ${falsePositives}, ${switches}` },
    { name: 'Find people: frames/s', value: (footage.times.length / finding.seconds).toFixed(0) },
  ];
}
