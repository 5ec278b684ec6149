import { counted } from '../../../../core/facts.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import {
  type Change,
  directoryOf,
  elementsNamed,
  type Listed,
  withFields,
} from '../../../../core/scenario/editing/elements.ts';
import { PlanIndex } from '../../../../core/scenario/editing/plan-index.ts';
import { snap, type Snap, type SnapRequest } from '../../../../core/scenario/editing/snapping.ts';
import type { Scenario } from '../../../../core/scenario/format.ts';
import { tidy } from '../../../../core/scenario/presets/preset.ts';
import { CLICK_REACH } from '../../../stage/pick-person.ts';
import type { Drag, Pointer } from '../../../stage/tool.ts';
import { attempt } from '../../../state/notices.svelte.ts';
import { RunChoices } from '../run-choices.svelte.ts';
import type { ToolName } from '../tools/tools.ts';
import { drawing } from './drawing-options.svelte.ts';
import type { StoredScenario } from './stored-scenario.svelte.ts';

/** What the tools and the inspector share: the scenario, the selection, and the gesture under way. */
export class Editor {
  readonly stored: StoredScenario;
  /** Brings the whole plan into view. */
  readonly fit: () => void;
  readonly choices = new RunChoices();
  tool = $state<ToolName>('select');
  /** The id of the selected grip, when one element is selected. */
  corner = $state<string>();
  /** Where the pointer is, while it is over the stage. */
  pointer = $state.raw<Pointer>();
  /** Where the last point came to rest, for the mark on the stage. */
  snapped = $state.raw<Snap>();
  /** Counts the user's edits. */
  edits = $state(0);
  #ids = $state.raw<string[]>([]);
  #gesture = $state.raw<Change>();

  readonly scenario: Scenario = $derived.by(() => this.stored.scenario);
  /** With the gesture under way. */
  readonly shown: Scenario = $derived(this.#gesture?.(this.scenario) ?? this.scenario);
  readonly selection: Listed[] = $derived(elementsNamed(this.shown, this.#ids));
  readonly selected: ReadonlySet<string> = $derived(
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- It is replaced, never changed.
    new Set(this.#ids.filter((id) => directoryOf(this.scenario).has(id))),
  );
  readonly index = $derived(new PlanIndex(this.scenario));

  constructor(stored: StoredScenario, fit: () => void) {
    this.stored = stored;
    this.fit = fit;
    this.choices.scenario = () => this.scenario;
  }

  /** The selection in words, for a step of undo. */
  get subject(): string {
    return this.selection.length === 1
      ? `"${this.selection[0].element.name}"`
      : counted(this.selection.length, 'element');
  }

  select(ids: Iterable<string>): void {
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- Only to drop repeats.
    this.#ids = [...new Set(ids)];
    this.corner = undefined;
  }

  /** One step of undo. */
  change(label: string, change: Change): void {
    void attempt(() => {
      this.stored.apply(label, change);
      this.edits++;
    });
  }

  /** Like `change`, and selects what is new. Routes that only came along are left out. */
  add(label: string, change: Change): void {
    const before = directoryOf(this.scenario);
    this.change(label, change);
    const added = [...directoryOf(this.scenario).values()].filter(({ element }) => !before.has(element.id));
    const chief = added.filter(({ list }) => list !== 'routes');
    if (added.length) this.select((chief.length ? chief : added).map(({ element }) => element.id));
  }

  /** Sets fields of all that is selected. */
  set(fields: object): void {
    const { selected } = this;
    this.change(`edit ${this.subject}`, (scenario) => withFields(scenario, selected, fields));
  }

  /** A drag that shows its change as it goes, and makes it one step of undo at its end. */
  drag(label: string, changeAt: (pointer: Pointer) => Change): Drag {
    const stop = (): void => (this.#gesture = this.snapped = undefined);
    return {
      move: (pointer) => (this.#gesture = changeAt(pointer)),
      end: (pointer) => {
        const change = changeAt(pointer);
        stop();
        this.change(label, change);
      },
      cancel: stop,
    };
  }

  elementsAt(pointer: Pointer): Listed[] {
    return this.index.elementsAt(pointer, CLICK_REACH * pointer.pixel);
  }

  /** Alt reverses the setting for snapping, and Shift keeps the direction from `last` to round angles. */
  snap(
    pointer: Pointer,
    { last, ...request }: Pick<SnapRequest, 'ignored' | 'corners'> & { last?: Point } = {},
  ): Point {
    const angleFrom = pointer.shift ? last : undefined;
    this.snapped =
      drawing.snaps !== pointer.alt || angleFrom
        ? snap(pointer, this.index, { ...request, pixel: pointer.pixel, angleFrom })
        : { point: tidy(pointer.x, pointer.y), to: 'nothing' };
    return this.snapped.point;
  }
}
