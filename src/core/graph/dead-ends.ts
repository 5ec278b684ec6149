import { NONE } from './graph.ts';

/**
 * Marks with 1 the examples after which a walk could not go on: those at the end of a track, and then, until none is
 * left, those that lead to a node that has lost all its edges. `nodeOf` is NONE for an interaction-free example.
 */
export function findDeadEnds(next: Int32Array, nodeOf: Int32Array, nodes: number): Uint8Array {
  const isDead = new Uint8Array(next.length);
  const edgesLeft = new Int32Array(nodes);
  const leadingTo = Array.from({ length: nodes }, (): number[] => []);
  const doomed: number[] = [];
  next.forEach((following, example) => {
    if (nodeOf[example] !== NONE) edgesLeft[nodeOf[example]]++;
    if (following === NONE) doomed.push(example);
    else leadingTo[nodeOf[following]]?.push(example);
  });
  for (const example of doomed) {
    isDead[example] = 1;
    const node = nodeOf[example];
    if (node !== NONE && --edgesLeft[node] === 0) doomed.push(...leadingTo[node]);
  }
  return isDead;
}
