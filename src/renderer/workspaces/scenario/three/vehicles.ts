import { Color, DynamicDrawUsage, Group, InstancedMesh, Matrix4, MeshLambertMaterial, Vector3 } from 'three';
import { yawOf } from '../../../../core/figures/body.ts';
import { inSpace } from '../../../../core/figures/meshes.ts';
import { vehicleMeshes } from '../../../../core/figures/traffic-meshes.ts';
import { type VehicleBody, VEHICLE_PAINTS } from '../../../../core/figures/vehicles.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import { type Figure, geometryOf } from './figures.ts';

/** All vehicles of a kind in one draw call for each paint. */
export class Vehicles extends Group {
  readonly #fleets = new Map<VehicleBody, InstancedMesh[]>();

  /** Walkers among the figures are left out. */
  show(figures: readonly Figure[], origin: Point): void {
    for (const meshes of this.#fleets.values()) for (const mesh of meshes) mesh.count = 0;
    const [matrix, size] = [new Matrix4(), new Vector3()];
    for (const [body, alike] of Map.groupBy(figures, ({ vehicle }) => vehicle?.body)) {
      for (const mesh of body ? this.#fleetOf(body, alike.length) : []) {
        alike.forEach(({ pose, shirt, vehicle }, instance) => {
          matrix.makeRotationY(yawOf(pose)).scale(size.fromArray(vehicle?.scale ?? [1, 1, 1]));
          mesh.setMatrixAt(instance, matrix.setPosition(...inSpace(pose, 0, origin)));
          if (mesh.instanceColor) mesh.setColorAt(instance, shirt);
        });
        mesh.count = alike.length;
        mesh.instanceMatrix.needsUpdate = true;
        if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
      }
    }
  }

  #fleetOf(body: VehicleBody, count: number): InstancedMesh[] {
    const known = this.#fleets.get(body) ?? [];
    if (known[0]?.instanceMatrix.count >= count) return known;
    for (const mesh of known) mesh.removeFromParent().dispose();
    const meshes = vehicleMeshes(body).map(([paint, triangles]) => {
      const material = new MeshLambertMaterial({ color: VEHICLE_PAINTS[paint] ?? '#ffffff' });
      const mesh = new InstancedMesh(geometryOf(triangles), material, 2 * count + 16);
      mesh.instanceMatrix.setUsage(DynamicDrawUsage);
      mesh.frustumCulled = false;
      if (!VEHICLE_PAINTS[paint]) mesh.setColorAt(0, new Color());
      return mesh;
    });
    this.#fleets.set(body, meshes);
    this.add(...meshes);
    return meshes;
  }
}
