import {
  Color,
  DirectionalLight,
  HemisphereLight,
  Mesh,
  MeshBasicMaterial,
  PerspectiveCamera,
  RingGeometry,
  Scene,
  Vector3,
  WebGLRenderer,
} from 'three';
import type { Palette } from '../../../../core/drawing/pen.ts';
import { EYE_HEIGHT, groundUnder } from '../../../../core/figures/body.ts';
import { poseAt } from '../../../../core/figures/gait.ts';
import { inSpace } from '../../../../core/figures/meshes.ts';
import type { Staging, Troupe } from '../../../../core/figures/staging.ts';
import { vehicleOf } from '../../../../core/figures/vehicles.ts';
import { between, distance, type Point, shareAlong } from '../../../../core/geometry/point.ts';
import { pointAt } from '../../../../core/geometry/rings.ts';
import { InputError } from '../../../../core/input-error.ts';
import { KINDS } from '../../../../core/trajectories/kinds.ts';
import { positionAt } from '../../../../core/trajectories/recording.ts';
import { DistantCrowd } from './distant-crowd.ts';
import { type Figure, Figures } from './figures.ts';
import type { Orbit } from './run-view.svelte.ts';
import { Setting } from './setting.ts';
import { Vehicles } from './vehicles.ts';

/** Degrees from the bottom of the picture to the top. */
const FIELD_OF_VIEW = { orbit: 35, eyes: 60 };
/** Radians above the horizon from which a scene is first seen. */
const FIRST_ELEVATION = 0.62;
/** Metres ahead, and below the eyes there, at which people look. */
const GAZE = { ahead: 10, down: 1.2, downDriving: 0.2 };
/** Metres around a walker that the ring encloses. */
const BODY_REACH = 0.3;

/** What one picture shows. */
export interface Shot {
  time: number;
  palette: Palette;
  /** Left out, the camera takes in the whole scene. */
  orbit?: Orbit;
  /** The id of the person who looks, whenever they are there. */
  eyes?: string;
  marked?: { id: string; colour: string };
}

/** A run in three dimensions, on a canvas of its own. */
export class CrowdScene {
  readonly canvas = document.createElement('canvas');
  readonly orbitCamera = new PerspectiveCamera(FIELD_OF_VIEW.orbit);
  readonly #eyesCamera = new PerspectiveCamera(FIELD_OF_VIEW.eyes, 1, 0.08, 2000);
  readonly #staging: Staging;
  /** The middle of the scene, from which positions count, because the graphics card has only 32 bits. */
  readonly #origin: Point;
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Scene();
  readonly #setting: Setting;
  readonly #figures = new Figures();
  readonly #distant = new DistantCrowd();
  readonly #vehicles = new Vehicles();
  readonly #ring = new Mesh(new RingGeometry(0.36, 0.46, 32).rotateX(-Math.PI / 2), new MeshBasicMaterial());
  #camera = this.orbitCamera;
  #last: Pick<Shot, 'time' | 'eyes'> = { time: NaN };

  constructor(staging: Staging) {
    const context = this.canvas.getContext('webgl2', { antialias: true });
    if (!context) {
      throw new InputError(
        'The 3D view needs WebGL 2, which is not available here; turn on hardware acceleration or update the graphics driver.',
      );
    }
    const { minX, minY, maxX, maxY } = staging.bounds;
    this.#staging = staging;
    this.#origin = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
    this.#renderer = new WebGLRenderer({ canvas: this.canvas, context });
    this.#setting = new Setting(staging, this.#origin);
    const sun = new DirectionalLight('#ffffff', 1.5);
    sun.position.set(-0.5, 1, 0.7);
    this.#scene.add(
      new HemisphereLight('#ffffff', '#8a8a8a', 2.5),
      sun,
      this.#setting,
      this.#figures,
      this.#distant,
      this.#vehicles,
      this.#ring,
    );
  }

  /** In the canvas's own pixels. */
  resize(width: number, height: number): void {
    this.#renderer.setSize(Math.round(width), Math.round(height), false);
    this.orbitCamera.aspect = this.#eyesCamera.aspect = width / height;
  }

  /** From the side that is at the bottom of the plan, and just far enough away to show every corner. */
  wholeOrbit(): Orbit {
    const { minX, minY, maxX, maxY } = this.#staging.bounds;
    const [across, deep] = [maxX - minX, maxY - minY].map((metres) => Math.max(2, metres / 2) + 0.5);
    const [sin, cos] = [Math.sin(FIRST_ELEVATION), Math.cos(FIRST_ELEVATION)];
    const slope = Math.tan((FIELD_OF_VIEW.orbit * Math.PI) / 360);
    const range = deep * cos + Math.max(across / this.orbitCamera.aspect, deep * sin + 0.5) / slope;
    return { position: [0, range * sin, range * cos], target: [0, 0, 0] };
  }

  /** Gives the number of people who are there. */
  draw({ time, palette, orbit = this.wholeOrbit(), eyes, marked }: Shot): number {
    this.#last = { time, eyes };
    const { troupes } = this.#staging;
    const [looker] = figuresOf(
      eyes === undefined ? [] : troupes.map((one) => ({ ...one, tracks: one.tracks.filter(({ id }) => id === eyes) })),
      time,
    );
    this.#aimOrbit(orbit);
    const camera = (this.#camera = looker ? this.#aimEyes(looker) : this.orbitCamera);
    camera.updateProjectionMatrix();
    const { near, present } = this.#distant.show(troupes, {
      time,
      camera,
      origin: this.#origin,
      kept: [eyes, marked?.id],
    });
    const figures = figuresOf(near, time);
    const shown = figures.filter(({ id }) => id !== eyes);
    this.#figures.show(
      shown.filter(({ vehicle }) => !vehicle),
      this.#origin,
    );
    // A driver sees their own bonnet or handlebar, since faces do not show from within.
    this.#vehicles.show(figures, this.#origin);
    this.#setting.show(time, palette, !looker);
    const ringed = shown.find(({ id }) => id === marked?.id);
    this.#ring.visible = Boolean(ringed);
    if (ringed && marked) {
      this.#ring.position.set(...inSpace(ringed.pose, 0.02, this.#origin));
      this.#ring.scale.setScalar(reachOf(ringed) / BODY_REACH);
      this.#ring.material.color.set(marked.colour);
    }
    this.#renderer.setClearColor(palette.background);
    this.#renderer.render(this.#scene, this.#camera);
    return present;
  }

  /** The id of the frontmost person at a point of the last picture. The point and `reach` are in picture heights. */
  personAt(point: Point, reach: number): string | undefined {
    const camera = this.#camera;
    const everyone = this.#staging.troupes.flatMap(({ tracks }) => tracks);
    const hits = everyone.flatMap((track) => {
      const { id } = track;
      const pose = id !== this.#last.eyes && positionAt(track, this.#last.time);
      if (!pose) return [];
      const [feet, head] = [0, EYE_HEIGHT].map((height) => {
        const { x, y, z } = new Vector3(...inSpace(pose, height, this.#origin)).project(camera);
        return { x: ((1 + x) * camera.aspect) / 2, y: (1 - y) / 2, depth: z };
      });
      const miss = distance(point, between(feet, head, shareAlong(point, feet, head)));
      return Math.abs(head.depth) < 1 &&
        miss <= reach + (distance(feet, head) * reachOf({ vehicle: vehicleOf(track) })) / 2
        ? [{ id, depth: head.depth }]
        : [];
    });
    return hits.sort((a, b) => a.depth - b.depth)[0]?.id;
  }

  /** Losing the context frees all that the graphics card holds for it. */
  dispose(): void {
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #aimOrbit({ position, target }: Orbit): void {
    const camera = this.orbitCamera;
    camera.position.set(...position);
    camera.lookAt(...target);
    const range = camera.position.distanceTo(new Vector3(...target));
    [camera.near, camera.far] = [range / 100, range * 20 + 1000];
  }

  #aimEyes({ pose, vehicle }: Figure): PerspectiveCamera {
    const seat = vehicle ? groundUnder(pose, vehicle.body.eyes, vehicle.scale) : pose;
    const height = vehicle ? vehicle.body.eyes[1] : EYE_HEIGHT * pose.size;
    const down = vehicle ? GAZE.downDriving : GAZE.down;
    this.#eyesCamera.position.set(...inSpace(seat, height, this.#origin));
    this.#eyesCamera.lookAt(...inSpace(pointAt(seat, GAZE.ahead, pose.heading), height - down, this.#origin));
    return this.#eyesCamera;
  }
}

function figuresOf(troupes: readonly Troupe[], time: number): Figure[] {
  return troupes.flatMap(({ tracks, colour }) => {
    const shirt = new Color(colour);
    return tracks.flatMap((track) => {
      const pose = poseAt(track, time);
      return pose ? [{ id: track.id, pose, shirt, vehicle: vehicleOf(track) }] : [];
    });
  });
}

/** Metres from the middle of a figure to its front. */
function reachOf({ vehicle }: Pick<Figure, 'vehicle'>): number {
  return vehicle ? (KINDS[vehicle.kind].size.length * vehicle.scale[2]) / 2 : BODY_REACH;
}
