import type { Mesh, Node } from '@gltf-transform/core';
import { yawOf } from '../../figures/body.ts';
import { inSpace } from '../../figures/meshes.ts';
import type { Troupe } from '../../figures/staging.ts';
import { LENS_MESHES, POST_MESH, roadMeshes, vehicleMeshes } from '../../figures/traffic-meshes.ts';
import { type Vehicle, type VehicleBody, VEHICLE_PAINTS } from '../../figures/vehicles.ts';
import type { Point } from '../../geometry/point.ts';
import { ROAD_PAINTS, type RoadSurface } from '../../traffic/road-surface.ts';
import { spansOf } from '../../traffic/signals.ts';
import type { TimeSpan } from '../../trajectories/recording.ts';
import type { Builder } from './builder.ts';
import { showDuring, turnAbout } from './channels.ts';

/** Metres by which each layer lies above the last, so that they do not flicker. */
const LAYER = 0.01;

export function roadNodes(builder: Builder, surface: RoadSurface, span: TimeSpan, origin: Point): Node[] {
  const { document } = builder;
  const triangles = roadMeshes(surface, origin);
  const layers = (['asphalt', 'markings'] as const).flatMap((name, i) => {
    if (triangles[name].positions.length === 0) return [];
    const mesh = builder.mesh(name, triangles[name], builder.material(name, ROAD_PAINTS[name]));
    return document
      .createNode(`Road ${name}`)
      .setMesh(mesh)
      .setTranslation([0, LAYER * (i + 1), 0]);
  });
  const lights = surface.lamps.map((lamp) => {
    const post = document
      .createNode('Traffic light')
      .setMesh(builder.mesh('Post', POST_MESH, builder.material('tyre', VEHICLE_PAINTS.tyre)))
      .setTranslation(inSpace(lamp, 0, origin))
      .setRotation(turnAbout(1, yawOf(lamp)));
    for (const aspect of ['red', 'amber', 'green'] as const) {
      const mesh = builder.mesh(aspect, LENS_MESHES[aspect], builder.material(aspect, ROAD_PAINTS[aspect]));
      const lens = document.createNode(aspect).setMesh(mesh);
      const lit = spansOf(lamp.signal, lamp.phase, span).filter((one) => one.aspect === aspect);
      showDuring(
        builder,
        lens,
        lit.map(({ start, end }) => ({ start: start - span.start, end: end - span.start })),
        span,
      );
      post.addChild(lens);
    }
    return post;
  });
  return [...layers, ...lights];
}

/** Makes the bodies of one population's vehicles, which share their meshes. */
export function vehicleMaker(builder: Builder, { label, colour }: Troupe): (vehicle: Vehicle) => Node {
  const made = new Map<VehicleBody, Mesh[]>();
  return ({ kind, body, scale }) => {
    const meshes =
      made.get(body) ??
      vehicleMeshes(body).map(([paint, triangles]) => {
        const own = VEHICLE_PAINTS[paint];
        return builder.mesh(paint, triangles, own ? builder.material(paint, own) : builder.material(label, colour));
      });
    made.set(body, meshes);
    const node = builder.document.createNode(kind).setScale(scale);
    for (const mesh of meshes) node.addChild(builder.document.createNode(mesh.getName()).setMesh(mesh));
    return node;
  };
}
