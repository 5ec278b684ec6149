import type { Calibration } from '../../calibration/calibration.ts';
import type { Size } from '../../calibration/lens.ts';
import { solveCalibration } from '../../calibration/solve.ts';
import type { FrameTimes, Person } from '../person.ts';
import { beyondHorizon } from './beyond-horizon.ts';
import type { Check, Finding } from './check.ts';
import { lowConfidence } from './low-confidence.ts';
import { endsMidScene, startsMidScene } from './mid-scene.ts';
import { type Path, pathOf, type Scene } from './path.ts';
import { samePerson } from './same-person.ts';
import { shortTrack } from './short-track.ts';
import { speedJump } from './speed-jump.ts';

export const CHECKS = {
  speedJump,
  samePerson,
  shortTrack,
  startsMidScene,
  endsMidScene,
  lowConfidence,
  beyondHorizon,
} satisfies Record<string, Check>;

export interface SuspiciousPlace extends Finding {
  kind: keyof typeof CHECKS;
  /** The ids of one person or two. */
  people: string[];
}

export interface ReviewedVideo {
  people: readonly Person[];
  calibration?: Calibration;
  size: Size;
  times: FrameTimes;
}

/** What is known of one Person object. It is dropped with that object, or when the scene changes. */
interface Reviewed {
  path: Path;
  alone: SuspiciousPlace[];
  withOthers: WeakMap<Person, SuspiciousPlace[]>;
}

interface Memory {
  signature: string;
  scene: Scene;
  byPerson: WeakMap<Person, Reviewed>;
}

const memoryByTimes = new WeakMap<FrameTimes, Memory>();

/**
 * In order of frame, leaving out proposed people. Pass the same `times` object, and the same objects for people who
 * have not changed: then only the edited people are looked at again.
 */
export function suspiciousPlaces(video: ReviewedVideo): SuspiciousPlace[] {
  const { scene, byPerson } = memoryFor(video);
  const reviewed = video.people
    .filter(({ proposed }) => !proposed)
    .map((person) =>
      remembered(byPerson, person, (): Reviewed => {
        const path = pathOf(person, scene);
        return { path, alone: runChecks([path], (check) => check.ofPerson?.(path, scene)), withOthers: new WeakMap() };
      }),
    )
    .sort((a, b) => a.path.first - b.path.first);

  const places = reviewed.flatMap(({ alone }) => alone);
  reviewed.forEach(({ path, withOthers }, index) => {
    for (let later = index + 1; later < reviewed.length && reviewed[later].path.first <= path.last; later++) {
      const other = reviewed[later].path;
      const checkPair = (): SuspiciousPlace[] =>
        runChecks([path, other], (check) => check.ofPair?.(path, other, scene));
      places.push(...remembered(withOthers, other.person, checkPair));
    }
  });
  return places.sort((a, b) => a.frame - b.frame);
}

function runChecks(paths: Path[], run: (check: Check) => Finding[] | undefined): SuspiciousPlace[] {
  const people = paths.map(({ person }) => person.id);
  const kinds = Object.keys(CHECKS) as SuspiciousPlace['kind'][];
  return kinds.flatMap((kind) => (run(CHECKS[kind]) ?? []).map((finding) => ({ kind, people, ...finding })));
}

function memoryFor({ calibration, size, times }: ReviewedVideo): Memory {
  const signature = JSON.stringify([calibration, size.width, size.height]);
  if (memoryByTimes.get(times)?.signature !== signature) memoryByTimes.delete(times);
  return remembered(memoryByTimes, times, () => ({
    signature,
    scene: { size, times, solved: calibration && solveCalibration(calibration, size) },
    byPerson: new WeakMap(),
  }));
}

function remembered<Key extends object, Value>(memory: WeakMap<Key, Value>, key: Key, compute: () => Value): Value {
  const value = memory.get(key) ?? compute();
  memory.set(key, value);
  return value;
}
