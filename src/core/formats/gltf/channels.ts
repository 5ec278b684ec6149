import type { Node, vec4 } from '@gltf-transform/core';
import type { TimeSpan } from '../../trajectories/recording.ts';
import type { Builder } from './builder.ts';
import { distinctKeys } from './motion.ts';

/** glTF cannot hide a node, so it is scaled to nothing while away. */
export function showDuring(builder: Builder, node: Node, presences: TimeSpan[], span: TimeSpan): void {
  const length = span.end - span.start;
  const changes = presences.flatMap(({ start, end }) => [
    { time: start, scale: 1 },
    ...(end < length ? [{ time: end, scale: 0 }] : []),
  ]);
  const keys = distinctKeys([{ time: 0, scale: 0 }, ...changes]);
  if (keys.every(({ scale }) => scale === 1)) return;
  builder.animate(
    node,
    'scale',
    builder.times(keys),
    keys.map(({ scale }) => [scale, scale, scale]),
  );
}

export function turnAbout(axis: 0 | 1, radians: number): vec4 {
  const rotation: vec4 = [0, 0, 0, Math.cos(radians / 2)];
  rotation[axis] = Math.sin(radians / 2);
  return rotation;
}
