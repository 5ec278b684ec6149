import { magnitude } from '../../geometry/point.ts';
import type { Model, Setup, Steering } from '../model.ts';
import { Neighbours } from '../neighbours.ts';
import { Wishes } from '../wishes.ts';
import { nextVelocity } from './energy.ts';
import { fitLta } from './fit.ts';
import { ltaParameters } from './parameters.ts';
import { SIGHT, Situation } from './situation.ts';

export const lta: Model<typeof ltaParameters> = {
  label: 'LTA (energy)',
  help: 'Linear trajectory avoidance: each agent takes the velocity that best trades near misses, pace, goal and company. The examples give only the paces.',
  parameters: ltaParameters,
  create: steerByEnergy,
  fit: fitLta,
};

function steerByEnergy(setup: Setup<typeof ltaParameters>): Steering {
  const { crowd, settings } = setup;
  const wishes = new Wishes(setup);
  const near = new Neighbours(crowd);
  return {
    step: settings.step,
    enter: (agent) => wishes.enter(agent),
    choose(agent, moves) {
      const position = crowd.positionOf(agent);
      const own = { x: crowd.velocityX[agent], y: crowd.velocityY[agent] };
      near.gather(agent, SIGHT, 0);
      wishes.update(agent, magnitude(own.x, own.y), settings.step, near);
      const situation = new Situation(own, { x: wishes.x[agent], y: wishes.y[agent] }, wishes.paceOf(agent));
      const party = crowd.partyOf(agent);
      for (let i = 0; i < near.count; i++) {
        const isCompanion = crowd.isWalking[near.agent[i]] === 1 && party.includes(near.agent[i]);
        situation.notice(near.x[i], near.y[i], near.velocityX[i], near.velocityY[i], near.girth[i], isCompanion);
      }
      if (!crowd.isEscaping[agent]) situation.noticeWalls(crowd.layout, position);
      const velocity = nextVelocity(situation, settings);
      moves.x[agent] = velocity.x * settings.step;
      moves.y[agent] = velocity.y * settings.step;
    },
  };
}
