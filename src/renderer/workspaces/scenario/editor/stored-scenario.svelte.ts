import type { Change } from '../../../../core/scenario/editing/elements.ts';
import type { Scenario } from '../../../../core/scenario/format.ts';
import type { OutputOf } from '../../../../main/api/contract.ts';
import { call } from '../../../state/api.ts';
import { edits } from '../../../state/edits.ts';
import { attempt } from '../../../state/notices.svelte.ts';
import { project } from '../../../state/project.svelte.ts';

export type Version = NonNullable<OutputOf<'scenarioSince'>>;

/** A scenario in the project file. An edit shows at once, and is taken back if the file refuses it. */
export class StoredScenario {
  readonly id: number;
  /** What the file is known to hold. */
  saved: Version;
  #ahead = $state.raw<Scenario>();
  #unsaved = 0;
  readonly #path = project.path;

  /** Make it while a component is set up. */
  constructor(id: number, opened: Version) {
    this.id = id;
    this.saved = $state.raw(opened);

    $effect(() => {
      if (project.open) void attempt(() => edits.inTurn(() => this.#catchUp()));
    });
  }

  get scenario(): Scenario {
    return this.#ahead ?? this.saved.scenario;
  }

  /** One step of undo. If an undo or another window got in first, `change` is applied again to what they left. */
  apply(label: string, change: Change): void {
    const base = this.scenario;
    const next = change(base);
    if (JSON.stringify(next) === JSON.stringify(base)) return;
    this.#ahead = next;
    this.#unsaved++;
    const save = async (): Promise<void> => {
      try {
        await this.#catchUp();
        const scenario = this.saved.scenario === base ? next : change(this.saved.scenario);
        const request = { item: this.id, stamp: this.saved.stamp, label, scenario };
        this.saved = { ...(await call('saveScenario', request)), scenario };
      } finally {
        if (--this.#unsaved === 0) this.#ahead = undefined;
      }
    };
    void attempt(() => edits.inTurn(save));
  }

  async #catchUp(): Promise<void> {
    if (project.path !== this.#path || !project.item(this.id)) return;
    this.saved = (await call('scenarioSince', { item: this.id, stamp: this.saved.stamp })) ?? this.saved;
  }
}
