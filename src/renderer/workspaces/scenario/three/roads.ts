import { type BufferGeometry, Group, Mesh, MeshBasicMaterial, MeshLambertMaterial } from 'three';
import { yawOf } from '../../../../core/figures/body.ts';
import { inSpace, type Triangles } from '../../../../core/figures/meshes.ts';
import { LENS_MESHES, POST_MESH, roadMeshes, stopLineMesh } from '../../../../core/figures/traffic-meshes.ts';
import { VEHICLE_PAINTS } from '../../../../core/figures/vehicles.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import { type Lamp, ROAD_PAINTS, type RoadSurface } from '../../../../core/traffic/road-surface.ts';
import { aspectAt } from '../../../../core/traffic/signals.ts';
import { geometryOf } from './figures.ts';

/** Asphalt, markings and traffic lights. */
export class Roads extends Group {
  readonly #lamps: { lamp: Lamp; lenses: Mesh[]; line: Mesh<BufferGeometry, MeshBasicMaterial> }[];

  constructor(surface: RoadSurface, origin: Point) {
    super();
    const { asphalt, markings } = roadMeshes(surface, origin);
    this.add(flat(asphalt, ROAD_PAINTS.asphalt, -3), flat(markings, ROAD_PAINTS.markings, -2));
    const post = new Mesh(geometryOf(POST_MESH), new MeshLambertMaterial({ color: VEHICLE_PAINTS.tyre }));
    const lit = (['red', 'amber', 'green'] as const).map((name) =>
      Object.assign(new Mesh(geometryOf(LENS_MESHES[name]), new MeshBasicMaterial({ color: ROAD_PAINTS[name] })), {
        name,
      }),
    );
    this.#lamps = surface.lamps.map((lamp) => {
      const lenses = lit.map((lens) => lens.clone());
      const own = post.clone().add(...lenses);
      own.position.set(...inSpace(lamp, 0, origin));
      own.rotation.y = yawOf(lamp);
      const line = flat(stopLineMesh(lamp, origin), ROAD_PAINTS.red, -1);
      this.add(own, line);
      return { lamp, lenses, line };
    });
  }

  show(time: number): void {
    for (const { lamp, lenses, line } of this.#lamps) {
      const aspect = aspectAt(lamp.signal, lamp.phase, time);
      for (const lens of lenses) lens.visible = lens.name === aspect;
      line.material.color.set(ROAD_PAINTS[aspect]);
    }
  }
}

/** Painted in turn over the floor and without depth, so that the layers never flicker. */
function flat(triangles: Triangles, color: string, renderOrder: number): Mesh<BufferGeometry, MeshBasicMaterial> {
  const material = new MeshBasicMaterial({ color, depthWrite: false });
  return Object.assign(new Mesh(geometryOf(triangles), material), { renderOrder });
}
