import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  Frustum,
  Group,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  type PerspectiveCamera,
  Sphere,
  Vector3,
} from 'three';
import type { Troupe } from '../../../../core/figures/staging.ts';
import { vehicleOf } from '../../../../core/figures/vehicles.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import { locate } from '../../../../core/trajectories/recording.ts';

/** In a larger crowd only so many are walking figures: the nearest, of those who are tall enough on the screen. */
const MOST_FIGURES = 400;
/** Shares of the picture's height. */
const SMALLEST_FIGURE = 0.02;
const NARROWEST = 0.002;
/** Metres. */
const [STATURE, BREADTH] = [1.7, 0.42];

export interface Sight {
  time: number;
  camera: PerspectiveCamera;
  origin: Point;
  /** Ids of those who are figures wherever they are. */
  kept: (string | undefined)[];
}

/** The far part of a large crowd, each person as one upright patch of their colour that faces the camera. */
export class DistantCrowd extends Group {
  readonly #meshes: Mesh<BufferGeometry, MeshBasicMaterial>[] = [];
  readonly #frustum = new Frustum();
  readonly #body = new Sphere(new Vector3(), STATURE);
  readonly #place = { x: NaN, y: NaN };
  #ranges = new Float32Array(0);

  /** Gives those who are left to be drawn in full, and the number of everyone who is there. */
  show(troupes: readonly Troupe[], sight: Sight): { near: readonly Troupe[]; present: number } {
    const { present, inView } = this.#measure(troupes, sight);
    for (const mesh of this.#meshes) mesh.visible = false;
    if (present <= MOST_FIGURES) return { near: troupes, present };
    const { camera, time, origin, kept } = sight;
    const heightAtOneMetre = 2 * Math.tan((camera.fov * Math.PI) / 360);
    const furthest = STATURE / (SMALLEST_FIGURE * heightAtOneMetre);
    const candidates = this.#ranges.subarray(0, inView).filter((range) => range < furthest);
    const limit = candidates.sort()[MOST_FIGURES] ?? furthest;
    const [right, up] = [0, 1].map((axis) => new Vector3().setFromMatrixColumn(camera.matrixWorld, axis));
    const near = troupes.map((troupe, index) => {
      const mesh = this.#meshFor(index, troupe.tracks.length);
      const corners = mesh.geometry.getAttribute('position') as BufferAttribute;
      let corner = 0;
      const tracks = troupe.tracks.filter((track) => {
        if (!locate(track, time, this.#place)) return false;
        const range = this.#rangeOf(camera, origin);
        if (range < limit || kept.includes(track.id) || vehicleOf(track)) return true;
        if (Number.isNaN(range)) return false;
        const { x, z } = this.#body.center;
        const wide = Math.max(BREADTH, NARROWEST * heightAtOneMetre * range);
        // Seen from above, a person is as tall as they are wide.
        const tall = Math.max(wide, STATURE * up.y);
        for (let i = 0; i < 4; i++) {
          const across = wide * ((i & 1) - 0.5);
          const along = tall * (i >> 1);
          corners.setXYZ(
            corner++,
            x + across * right.x + along * up.x,
            0.05 + along * up.y,
            z + across * right.z + along * up.z,
          );
        }
        return false;
      });
      mesh.material.color.set(troupe.colour);
      mesh.geometry.setDrawRange(0, 1.5 * corner);
      corners.needsUpdate = mesh.visible = true;
      return { ...troupe, tracks };
    });
    return { near, present };
  }

  /** Fills `#ranges` with the distances of those in view. */
  #measure(troupes: readonly Troupe[], { camera, time, origin }: Sight): { present: number; inView: number } {
    camera.updateMatrixWorld();
    this.#frustum.setFromProjectionMatrix(
      new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse),
    );
    const everyone = troupes.reduce((sum, { tracks }) => sum + tracks.length, 0);
    if (this.#ranges.length < everyone) this.#ranges = new Float32Array(2 * everyone);
    let [present, inView] = [0, 0];
    for (const { tracks } of troupes) {
      for (const track of tracks) {
        if (!locate(track, time, this.#place)) continue;
        present++;
        const range = this.#rangeOf(camera, origin);
        if (!Number.isNaN(range)) this.#ranges[inView++] = range;
      }
    }
    return { present, inView };
  }

  /** Metres from the camera to whoever was last located; NaN out of view. */
  #rangeOf(camera: PerspectiveCamera, origin: Point): number {
    const middle = this.#body.center.set(this.#place.x - origin.x, STATURE / 2, origin.y - this.#place.y);
    return this.#frustum.intersectsSphere(this.#body) ? Math.fround(middle.distanceTo(camera.position)) : NaN;
  }

  #meshFor(troupe: number, people: number): Mesh<BufferGeometry, MeshBasicMaterial> {
    const mesh = (this.#meshes[troupe] ??= new Mesh(new BufferGeometry(), new MeshBasicMaterial()));
    if (mesh.geometry.getAttribute('position')?.count >= 4 * people) return mesh;
    const room = Math.ceil(1.25 * people);
    const order = [0, 1, 2, 2, 1, 3];
    const indices = new Uint32Array(6 * room).map((_, i) => 4 * Math.floor(i / 6) + order[i % 6]);
    mesh.geometry.dispose();
    mesh.geometry = new BufferGeometry()
      .setAttribute('position', new BufferAttribute(new Float32Array(12 * room), 3).setUsage(DynamicDrawUsage))
      .setIndex(new BufferAttribute(indices, 1));
    mesh.frustumCulled = false;
    this.add(mesh);
    return mesh;
  }
}
