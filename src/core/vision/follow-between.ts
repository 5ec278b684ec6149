import { distance } from '../geometry/point.ts';
import type { Footage } from '../tracking/picture.ts';
import type { Background } from './background.ts';
import { follow, type FollowSettings } from './follow.ts';
import { boxBetween, centreOf, type Placed, type Sighting, statureOf } from './sighting.ts';

/** In statures: two boxes this close are on the same person. */
const AGREEMENT = 0.2;
/** In statures a second. */
const WALKING_SPEED = 1;
const GUESSED = 0.1;
const CONTRADICTED = 0.4;

/** The frames strictly between two keyframes, in order from `from` to `to`. The person is followed from both ends. */
export async function followBetween(
  footage: Footage,
  background: Background,
  from: Placed,
  to: Placed,
  settings: FollowSettings,
): Promise<Sighting[]> {
  const span = Math.abs(to.frame - from.frame);
  if (span < 2) return [];
  const pass = async (start: Placed, until: number): Promise<(Sighting | undefined)[]> => {
    const sightings = new Array<Sighting | undefined>(span + 1).fill(undefined);
    for await (const sighting of follow(footage, background, { ...start, until }, settings)) {
      sightings[Math.abs(sighting.frame - from.frame)] = sighting;
    }
    return sightings;
  };
  const outward = (await pass(from, to.frame)).filter((sighting) => sighting !== undefined);
  const homeward = (await pass(to, from.frame)).filter((sighting) => sighting !== undefined);
  return (spliced(outward, homeward, span) ?? bridged(outward, homeward, span, footage.times)).slice(1, -1);
}

function apart(a: Sighting, b: Sighting): number {
  return distance(centreOf(a.box), centreOf(b.box)) / statureOf(a.box);
}

/** Where the passes agree, one fades into the other. Before and after, each is trusted on the side of its keyframe. */
function spliced(outward: Sighting[], homeward: Sighting[], span: number): Sighting[] | undefined {
  const skipped = span + 1 - homeward.length;
  const agree = outward.map((sighting, i) => i >= skipped && apart(sighting, homeward[i - skipped]) < AGREEMENT);
  const [first, last] = [agree.indexOf(true), agree.lastIndexOf(true)];
  if (first < 0) return undefined;
  return Array.from({ length: span + 1 }, (_, i) => {
    if (i < first) return outward[i];
    const [a, b] = [outward[i], homeward[i - skipped]];
    if (i > last) return b;
    if (!agree[i]) {
      const surer = a.confidence > b.confidence ? a : b;
      return { ...surer, confidence: Math.min(surer.confidence, CONTRADICTED) };
    }
    const box = boxBetween(a.box, b.box, (i - first + 0.5) / (last - first + 1));
    return { frame: a.frame, box, confidence: Math.max(a.confidence, b.confidence) };
  });
}

/** The passes never meet, so they are joined by the shortest straight stretch that a person could have walked. */
function bridged(outward: Sighting[], homeward: Sighting[], span: number, times: Float64Array): Sighting[] {
  const skipped = span + 1 - homeward.length;
  const stride = Math.ceil(span / 500);
  let [leave, join, least] = [0, homeward.length - 1, Infinity];
  for (let i = 0; i < outward.length; i += stride) {
    for (let j = homeward.length - 1; j >= 0 && j + skipped > i; j -= stride) {
      const seconds = Math.abs(times[homeward[j].frame] - times[outward[i].frame]);
      const cost = seconds + (apart(outward[i], homeward[j]) / WALKING_SPEED) ** 2 / seconds;
      if (cost < least) [leave, join, least] = [i, j, cost];
    }
  }
  const [a, b] = [outward[leave], homeward[join]];
  const steps = Math.abs(b.frame - a.frame);
  const bridge = Array.from({ length: steps - 1 }, (_, i) => ({
    frame: a.frame + (i + 1) * Math.sign(b.frame - a.frame),
    box: boxBetween(a.box, b.box, (i + 1) / steps),
    confidence: GUESSED,
  }));
  const doubted = (sighting: Sighting, i: number): Sighting =>
    i >= skipped && i < outward.length
      ? { ...sighting, confidence: Math.min(sighting.confidence, CONTRADICTED) }
      : sighting;
  return [...outward.slice(0, leave + 1), ...bridge, ...homeward.slice(join)].map(doubted);
}
