import {
  BufferAttribute,
  BufferGeometry,
  CircleGeometry,
  Color,
  DynamicDrawUsage,
  Group,
  InstancedMesh,
  type Material,
  Matrix4,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Vector3,
} from 'three';
import { PAINTS, PARTS, placeParts, yawOf } from '../../../../core/figures/body.ts';
import type { Pose } from '../../../../core/figures/gait.ts';
import { inSpace, partMesh, type Triangles } from '../../../../core/figures/meshes.ts';
import type { Vehicle } from '../../../../core/figures/vehicles.ts';
import type { Point } from '../../../../core/geometry/point.ts';

export interface Figure {
  id: string;
  pose: Pose;
  shirt: Color;
  vehicle?: Vehicle;
}

export function geometryOf({ positions, normals }: Triangles): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3));
}

/** A crowd of any size in one draw call for each part of the body. */
export class Figures extends Group {
  readonly #parts: [BufferGeometry, Material][] = PARTS.map((part) => [
    geometryOf(partMesh(part)),
    new MeshLambertMaterial({ color: PAINTS[part.paint] ?? '#ffffff' }),
  ]);
  /** A dark disc sets a figure on the ground at a fraction of a real shadow's cost. */
  readonly #shadow: [BufferGeometry, Material] = [
    new CircleGeometry(0.3, 16).rotateX(-Math.PI / 2).translate(0, 0.01, 0),
    new MeshBasicMaterial({ color: '#000000', transparent: true, opacity: 0.2, depthWrite: false }),
  ];
  #meshes: InstancedMesh[] = [];
  #room = 0;

  show(figures: readonly Figure[], origin: Point): void {
    if (figures.length >= this.#room) this.#makeRoom(2 * figures.length + 32);
    const [whole, part, size] = [new Matrix4(), new Matrix4(), new Vector3()];
    figures.forEach(({ pose, shirt }, instance) => {
      whole
        .makeRotationY(yawOf(pose))
        .scale(size.setScalar(pose.size))
        .setPosition(...inSpace(pose, 0, origin));
      this.#meshes[PARTS.length].setMatrixAt(instance, whole);
      placeParts(pose).placements.forEach(({ joint, pitch }, index) => {
        this.#meshes[index].setMatrixAt(
          instance,
          part
            .makeRotationX(pitch)
            .setPosition(...joint)
            .premultiply(whole),
        );
        if (PARTS[index].paint === 'shirt') this.#meshes[index].setColorAt(instance, shirt);
      });
    });
    for (const mesh of this.#meshes) {
      mesh.count = figures.length;
      mesh.instanceMatrix.needsUpdate = true;
      if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
    }
  }

  #makeRoom(room: number): void {
    for (const mesh of this.#meshes) mesh.removeFromParent().dispose();
    this.#room = room;
    this.#meshes = [...this.#parts, this.#shadow].map(([geometry, material], index) => {
      const mesh = new InstancedMesh(geometry, material, room);
      mesh.instanceMatrix.setUsage(DynamicDrawUsage);
      mesh.frustumCulled = false;
      // The shader is built at the first draw, which may show nobody, and must know of the colours by then.
      if (PARTS[index]?.paint === 'shirt') mesh.setColorAt(0, new Color());
      return mesh;
    });
    this.add(...this.#meshes);
  }
}
