import type { Vector } from '../../../../core/figures/body.ts';
import type { Item } from '../../../../core/project/item.ts';
import { project } from '../../../state/project.svelte.ts';
import { selection } from '../../../state/selection.svelte.ts';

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
  /** The scene for which the view was chosen. Another scene need not have been filmed. */
  #chosenFor = $state<string>();
  #orbits = $state.raw<Record<string, Orbit | undefined>>({});
  #videoIds = $state<Record<string, number>>({});

  readonly videos = $derived(project.ofKind('video').filter(({ details }) => details.calibrated));

  get name(): RunViewName {
    const hasVideo = this.videos.length > 0 && this.#chosenFor === shownScene();
    return this.#name === 'video' && !hasVideo ? 'plan' : this.#name;
  }

  set name(name: RunViewName) {
    this.#name = name;
    this.#chosenFor = shownScene();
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

function shownScene(): string | undefined {
  return selection.item && sceneOf(selection.item);
}

export const runView = new RunView();
