import { Crowd, init } from 'recast-navigation';
import { generateSoloNavMesh } from 'recast-navigation/generators';
import { openSquare } from '../../tests/support/open-square.ts';

const STEP = 0.2;
const AGENT = { radius: 0.25, maxSpeed: 1.3, maxAcceleration: 8, collisionQueryRange: 5 };

/** Agent-seconds per second, of its steps alone: it is timed without setting up, and saves nothing. */
export async function detourSpeed(people: number, seconds: number): Promise<number> {
  await init();
  const { side, agents } = openSquare(people);
  const [low, high] = [-5, side + 5];
  const corners = [low, 0, low, low, 0, high, high, 0, high, high, 0, low];
  const { navMesh } = generateSoloNavMesh(corners, [0, 1, 2, 0, 2, 3], { cs: 0.5 });
  if (!navMesh) throw new Error('Recast made no mesh of the square.');
  const crowd = new Crowd(navMesh, { maxAgents: people, maxAgentRadius: AGENT.radius });
  const walkers = agents.map(({ position, goal }) => {
    const walker = crowd.addAgent({ x: position.x, y: 0, z: position.y }, AGENT);
    walker.requestMoveTarget({ x: goal.x, y: 0, z: goal.y });
    return walker;
  });
  const start = performance.now();
  for (let step = 0; step < seconds / STEP; step++) crowd.update(STEP);
  const elapsed = (performance.now() - start) / 1000;
  const moving = walkers.map((walker) => walker.velocity()).filter(({ x, z }) => Math.hypot(x, z) > 0.3);
  if (moving.length < people / 2)
    throw new Error('Most of DetourCrowd’s agents stood still, so its time means nothing.');
  crowd.destroy();
  return (people * seconds) / elapsed;
}
