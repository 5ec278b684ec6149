import type { Document, Mesh, Node } from '@gltf-transform/core';
import { count } from '../../facts.ts';
import { PAINTS, PARTS, placeParts, type Vector, yawOf } from '../../figures/body.ts';
import { floorMesh, inSpace, obstacleMesh, partMesh } from '../../figures/meshes.ts';
import type { Staging, Troupe } from '../../figures/staging.ts';
import { vehicleOf } from '../../figures/vehicles.ts';
import type { Point } from '../../geometry/point.ts';
import { InputError } from '../../input-error.ts';
import type { Progress } from '../../progress.ts';
import { endOf, startOf, type TimeSpan } from '../../trajectories/recording.ts';
import { Builder } from './builder.ts';
import { showDuring, turnAbout } from './channels.ts';
import { type Motion, motionOf, POSE_STEP } from './motion.ts';
import { roadNodes, vehicleMaker } from './traffic.ts';

const COLOURS = { floor: '#c9ccd1', obstacles: '#8d95a1' };
/** Metres. Farther out, glTF's 32-bit numbers would no longer hold a millimetre. */
const FAR = 5000;
/** Bytes that a person's keys take for each pose, and the most that a file may have of them. */
const POSE_BYTES = { withLimbs: 140, without: 30 };
const MOST_BYTES = 350e6;

const PART_MESHES = PARTS.map(partMesh);
const STANDING = { x: 0, y: 0, heading: 0, phase: 0, stepLength: 0, size: 1 };

export interface AnimationRequest {
  name: string;
  staging: Staging;
  span: TimeSpan;
  limbs: boolean;
}

/** One node for each person, named by their id, under one for each population. The notes are for the user. */
export function animationOf(request: AnimationRequest, progress: Progress): { document: Document; notes: string[] } {
  const { name, staging, span, limbs } = request;
  checkSize(request);
  const { minX, minY } = staging.bounds;
  const isFar = Math.hypot(minX, minY) > FAR;
  const origin = isFar ? { x: Math.round(minX), y: Math.round(minY) } : { x: 0, y: 0 };
  const builder = new Builder(name);
  const scene = builder.document.createScene(name);
  builder.document.getRoot().setDefaultScene(scene);
  for (const node of sceneryOf(builder, request, origin)) scene.addChild(node);

  const people = staging.troupes.reduce((sum, { tracks }) => sum + tracks.length, 0);
  let done = 0;
  for (const troupe of staging.troupes) {
    const group = builder.document.createNode(troupe.label);
    const makeVehicle = vehicleMaker(builder, troupe);
    let meshes: Mesh[] | undefined;
    for (const track of troupe.tracks) {
      progress(done++ / people, 'Animating people');
      const motion = motionOf(track, span);
      if (motion.poses.length === 0) continue;
      const vehicle = vehicleOf(track);
      const body = vehicle
        ? makeVehicle(vehicle)
        : bodyOf(builder, (meshes ??= meshesOf(builder, troupe)), limbs ? motion : undefined);
      const person = personOf(builder, motion, span, origin).setName(track.id);
      group.addChild(person.addChild(body));
    }
    if (group.listChildren().length > 0) scene.addChild(group);
    else group.dispose();
  }
  const note = `The scene lies far from zero, so positions count from (${origin.x}, ${origin.y}) m.`;
  return { document: builder.document, notes: isFar ? [note] : [] };
}

function checkSize({ staging, span, limbs }: AnimationRequest): void {
  const seconds = staging.troupes
    .flatMap(({ tracks }) => tracks)
    .reduce(
      (sum, track) => sum + Math.max(0, Math.min(span.end, endOf(track)) - Math.max(span.start, startOf(track))),
      0,
    );
  const bytes = (seconds / POSE_STEP) * POSE_BYTES[limbs ? 'withLimbs' : 'without'];
  if (bytes <= MOST_BYTES) return;
  const cure = `export a shorter time${limbs ? ', or leave out the motion of arms and legs' : ''}`;
  throw new InputError(`The animation would take about ${count(Math.round(bytes / 1e6))} MB; ${cure}.`);
}

function sceneryOf(builder: Builder, { staging, span }: AnimationRequest, origin: Point): Node[] {
  const { document } = builder;
  const floor = builder.mesh('Floor', floorMesh(staging.ground, origin), builder.material('Floor', COLOURS.floor));
  const nodes = [document.createNode('Floor').setMesh(floor)];
  const byLifetime = Map.groupBy(staging.obstacles, ({ from, until }) => `${from} ${until}`);
  for (const alike of byLifetime.values()) {
    const [{ from = -Infinity, until = Infinity }] = alike;
    if (from >= span.end || until <= span.start) continue;
    const mesh = builder.mesh(
      'Obstacles',
      obstacleMesh(alike, origin),
      builder.material('Obstacles', COLOURS.obstacles),
    );
    const node = document.createNode('Obstacles').setMesh(mesh);
    showDuring(builder, node, [{ start: Math.max(0, from - span.start), end: until - span.start }], span);
    nodes.push(node);
  }
  return staging.roads ? [...nodes, ...roadNodes(builder, staging.roads, span, origin)] : nodes;
}

function meshesOf(builder: Builder, { label, colour }: Troupe): Mesh[] {
  return PARTS.map(({ name, paint }, index) => {
    const own = PAINTS[paint];
    return builder.mesh(name, PART_MESHES[index], own ? builder.material(paint, own) : builder.material(label, colour));
  });
}

/** The node is on the ground between the feet, and its z points where the person faces. */
function personOf(builder: Builder, { path, poses, presences }: Motion, span: TimeSpan, origin: Point): Node {
  const places = path.map((point) => inSpace(point, 0, origin));
  const turns = poses.map((pose) => turnAbout(1, yawOf(pose)));
  const node = builder.document.createNode().setTranslation(places[0]).setRotation(turns[0]);
  builder.animate(node, 'translation', builder.times(path), places);
  builder.animate(node, 'rotation', builder.times(poses), turns);
  showDuring(builder, node, presences, span);
  return node;
}

function bodyOf(builder: Builder, meshes: Mesh[], motion: Motion | undefined): Node {
  const { document } = builder;
  const poses = motion?.poses ?? [];
  const size = poses[0]?.size ?? 1;
  const hipsAt = (pose: typeof STANDING): Vector => [0, size * placeParts(pose).hipHeight, 0];
  const hips = document.createNode('Hips').setTranslation(hipsAt(STANDING)).setScale([size, size, size]);
  const times = motion && builder.times(poses);
  if (times) builder.animate(hips, 'translation', times, poses.map(hipsAt));
  const nodes = new Map<string | undefined, Node>([[undefined, hips]]);
  PARTS.forEach(({ name, parent, joint, pitch = () => 0 }, index) => {
    const rest = pitch(STANDING);
    const node = document.createNode(name).setMesh(meshes[index]).setTranslation(joint).setRotation(turnAbout(0, rest));
    nodes.get(parent)?.addChild(node);
    nodes.set(name, node);
    const pitches = poses.map(pitch);
    if (times && pitches.some((angle) => angle !== rest)) {
      builder.animate(
        node,
        'rotation',
        times,
        pitches.map((angle) => turnAbout(0, angle)),
      );
    }
  });
  return hips;
}
