import { beforeAll, describe, expect, it } from 'vitest';
import { hasPets, petsFootage, petsScores, petsTruth } from '../../bench/tracking/pets.ts';
import { clicksToFollow } from '../../bench/tracking/simulated-user.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import type { Footage } from '../../src/core/tracking/picture.ts';
import { type Background, learnBackground } from '../../src/core/vision/background.ts';
import { findParameters, findPeople } from '../../src/core/vision/find-people.ts';

describe.skipIf(!hasPets)('PETS 2009 S2.L1', () => {
  let footage: Footage;
  let background: Background;
  beforeAll(async () => {
    footage = await petsFootage();
    background = await learnBackground(footage, noProgress);
  });

  it('follows everyone with few clicks', async () => {
    let clicks = 0;
    for (const person of petsTruth()) clicks += (await clicksToFollow(footage, background, person)).length;
    expect(clicks).toBeLessThanOrEqual(40);
  });

  it('finds the people', async () => {
    const { mota, idf1 } = petsScores(
      await findPeople(footage, background, resolveSettings(findParameters), noProgress),
    );
    expect(mota).toBeGreaterThan(0.85);
    expect(idf1).toBeGreaterThan(0.8);
  });
});
