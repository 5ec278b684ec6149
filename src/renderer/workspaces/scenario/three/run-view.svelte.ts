import type { Vector } from '../../../../core/figures/body.ts';
import type { Item } from '../../../../core/project/item.ts';
import { project } from '../../../state/project.svelte.ts';

/** Metres from the middle of the scene, with y up. */
export interface Orbit {
  position: Vector;
  target: Vector;
}

export type RunViewName = 'plan' | 'space' | 'video';

/** How runs are looked at. It lasts from one run to the next. */
class RunView {
  throughEyes = $state(false);
  #name = $state<RunViewName>('plan');
  #orbits = $state.raw<Record<string, Orbit | undefined>>({});
  #videoIds = $state<Record<string, number>>({});

  readonly videos = $derived(project.ofKind('video').filter(({ details }) => details.calibrated));

  get name(): RunViewName {
    return this.#name === 'video' && this.videos.length === 0 ? 'plan' : this.#name;
  }

  set name(name: RunViewName) {
    this.#name = name;
  }

  /** Undefined until the user moves the camera. */
  orbitOf(run: Item): Orbit | undefined {
    return this.#orbits[sceneOf(run)];
  }

  setOrbit(run: Item, orbit: Orbit | undefined): void {
    this.#orbits = { ...this.#orbits, [sceneOf(run)]: orbit };
  }

  /** The one that was chosen, or else one that the run or its scenario was made from. */
  videoOf(run: Item): Item<'video'> | undefined {
    const inputs = [...(project.inputOf(run, 'scenario')?.inputs ?? []), ...run.inputs];
    const wishes = [this.#videoIds[sceneOf(run)], ...inputs.map(({ id }) => id)];
    return wishes.map((wish) => this.videos.find(({ id }) => id === wish)).find(Boolean) ?? this.videos[0];
  }

  setVideo(run: Item, id: number): void {
    this.#videoIds[sceneOf(run)] = id;
  }
}

/** The runs of one scenario share a camera and a video. */
function sceneOf(run: Item): string {
  return `${project.path} ${(project.inputOf(run, 'scenario') ?? run).id}`;
}

export const runView = new RunView();
