import { DEFAULT_METHOD, parametersOf } from '../../../../core/analysis/detectors.ts';
import { DEFAULT_SET } from '../../../../core/analysis/features.ts';
import { STRANGE } from '../../../../core/analysis/findings.ts';
import type { ScoredSegment } from '../../../../core/analysis/outliers.ts';
import type { Settings } from '../../../../core/parameters.ts';
import type { Item } from '../../../../core/project/item.ts';
import type { TimeSpan } from '../../../../core/trajectories/recording.ts';
import { clock } from '../../../state/clock.svelte.ts';
import { project } from '../../../state/project.svelte.ts';
import { selection } from '../../../state/selection.svelte.ts';
import { debugging } from '../debugging.svelte.ts';

/** How the heatmap is made and shown. It lasts while the user visits other views and runs. */
class Viewer {
  method = $state(DEFAULT_METHOD);
  /** Sets and features, as `parseFeatures` reads them. */
  measures = $state(DEFAULT_SET);
  wantsReverse = $state(false);
  threshold = $state(STRANGE);
  /** Undefined shows all of the time. */
  window = $state.raw<TimeSpan>();
  layers = $state({ paths: true, floor: false, details: true });
  otherRunId = $state<number>();
  wantsDifference = $state(false);
  /** Those of other methods are kept for when the user returns to them. */
  #settings = $state.raw<Settings>({});

  readonly hasReference = $derived(debugging.reference?.id !== selection.item?.id);
  readonly reverse = $derived(this.wantsReverse && this.hasReference);
  /** Two runs are on one scale only if both are judged against a third. */
  readonly otherRuns: Item[] = $derived(
    project.recordings.filter(
      ({ id }) => this.hasReference && id !== selection.item?.id && id !== debugging.reference?.id,
    ),
  );
  readonly otherRun = $derived(this.otherRuns.find(({ id }) => id === this.otherRunId));
  readonly showsDifference = $derived(this.wantsDifference && Boolean(this.otherRun));

  get settings(): Settings {
    return this.#settingsOfMethod(true);
  }

  set settings(settings: Settings) {
    this.#settings = { ...this.#settingsOfMethod(false), ...settings };
  }

  #settingsOfMethod(belongs: boolean): Settings {
    const parameters = parametersOf(this.method);
    return Object.fromEntries(Object.entries(this.#settings).filter(([key]) => key in parameters === belongs));
  }
}

export const viewer = new Viewer();

/** Selects a person, and has playback go round that part of their track. */
export function loopOver({ id, start, end }: Pick<ScoredSegment, 'id' | 'start' | 'end'>, from = start): void {
  selection.person = id;
  clock.seek(from);
  clock.loop = { start, end };
}

export function playInLoop(finding: Pick<ScoredSegment, 'id' | 'start' | 'end'>): void {
  loopOver(finding);
  clock.play();
}
