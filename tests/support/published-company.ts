import { classify, type Scene } from '../../src/core/behaviour/classifier/classify.ts';
import { classifierParameters } from '../../src/core/behaviour/classifier/parameters.ts';
import { secondsIn } from '../../src/core/behaviour/spans.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { endOf, startOf } from '../../src/core/trajectories/recording.ts';
import { scenesWithGroups } from './published-groups.ts';

const [IN_GROUP, ALONE] = ['in a group', 'alone'];

/** The four scenes with published groups, with each whole track tagged by whether its person is listed in one. */
export function companyScenes(): Scene[] {
  return scenesWithGroups().map(({ name, tracks, groups }, id) => {
    const listed = new Set(groups.flat());
    const tags = tracks.map((track) => ({
      person: track.id,
      start: startOf(track),
      end: endOf(track),
      behaviour: listed.has(track.id) ? IN_GROUP : ALONE,
    }));
    return { id, name, tracks, tags };
  });
}

/** F1 of "in a group": over people, each by most of their time, and over time itself. The target's tags are withheld. */
export function companyF1(teachers: Scene[], target: Scene, given = {}): { people: number; time: number } {
  const settings = resolveSettings(classifierParameters, given);
  const request = { teachers, targets: [{ ...target, tags: [] }], behaviours: [IN_GROUP, ALONE], settings };
  const [{ suggestions }] = classify(request, noProgress).targets;
  const rows = target.tags.map(({ person, start, end, behaviour }) => ({
    truth: Number(behaviour === IN_GROUP),
    seen: end - start,
    found: secondsIn(suggestions.filter((one) => one.person === person && one.behaviour === IN_GROUP)),
  }));
  const f1 = (pairs: number[][]): number =>
    pairs.reduce((sum, [truth, found]) => sum + 2 * Math.min(truth, found), 0) /
    pairs.flat().reduce((sum, value) => sum + value, 0);
  return {
    people: f1(rows.map(({ truth, seen, found }) => [truth, Number(found > seen / 2)])),
    time: f1(rows.map(({ truth, seen, found }) => [truth * seen, found])),
  };
}
