import {
  Color,
  DataTexture,
  Float32BufferAttribute,
  Group,
  LinearFilter,
  LinearMipmapLinearFilter,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  RepeatWrapping,
} from 'three';
import type { Palette } from '../../../../core/drawing/pen.ts';
import { floorMesh, obstacleMesh, WALL_HEIGHT } from '../../../../core/figures/meshes.ts';
import type { Staging } from '../../../../core/figures/staging.ts';
import { isPresent, type Obstacle } from '../../../../core/geometry/obstacle.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import { geometryOf } from './figures.ts';
import { Roads } from './roads.ts';

/** Metres. From above, walls are cut off at this height, so that they hide nobody. */
const CUTAWAY = 0.9;
/** Pixels in a metre of the floor's texture, and the light that its lines give back, of 255. */
const TILE = 32;
const LINE_LEVEL = 160;

/** The floor with its metre grid, the roads and the obstacles. */
export class Setting extends Group {
  readonly #floor = new MeshBasicMaterial({ map: gridTexture(), depthWrite: false });
  readonly #solid = new MeshLambertMaterial();
  readonly #roads: Roads | undefined;
  readonly #obstacles: { lifetime: Obstacle; mesh: Mesh }[];

  constructor({ ground, obstacles, roads }: Staging, origin: Point) {
    super();
    const triangles = floorMesh(ground, origin);
    const metres = triangles.positions
      .filter((_, i) => i % 3 !== 1)
      .map((value, i) => value + ((i % 2 ? -origin.y : origin.x) % 1));
    const floor = new Mesh(
      geometryOf(triangles).setAttribute('uv', new Float32BufferAttribute(metres, 2)),
      this.#floor,
    );
    // Painted first and without depth, it never fights with the shadows that lie on it.
    floor.renderOrder = -4;
    this.#obstacles = [...Map.groupBy(obstacles, ({ from, until }) => `${from} ${until}`).values()].map((alike) => ({
      lifetime: alike[0],
      mesh: new Mesh(geometryOf(obstacleMesh(alike, origin)), this.#solid),
    }));
    this.add(floor, ...this.#obstacles.map(({ mesh }) => mesh));
    this.#roads = roads && new Roads(roads, origin);
    if (this.#roads) this.add(this.#roads);
  }

  show(time: number, { background, obstacle }: Palette, isCutAway: boolean): void {
    const shade = (share: number): Color =>
      new Color(background)
        .convertLinearToSRGB()
        .lerp(new Color(obstacle).convertLinearToSRGB(), share)
        .convertSRGBToLinear();
    this.#roads?.show(time);
    this.#floor.color = shade(0.2);
    this.#solid.color = shade(0.6);
    for (const { lifetime, mesh } of this.#obstacles) {
      mesh.visible = isPresent(lifetime, time);
      mesh.scale.y = isCutAway ? CUTAWAY / WALL_HEIGHT : 1;
    }
  }
}

/** One square metre, with a line along two of its edges. */
function gridTexture(): DataTexture {
  const pixels = new Uint8Array(4 * TILE * TILE).fill(255);
  for (let i = 0; i < TILE; i++) {
    for (const pixel of [i, i * TILE]) pixels.fill(LINE_LEVEL, 4 * pixel, 4 * pixel + 3);
  }
  return Object.assign(new DataTexture(pixels, TILE, TILE), {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    anisotropy: 8,
    needsUpdate: true,
  });
}
