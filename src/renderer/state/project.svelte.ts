import { hasTracks, isKind, type Item, type Kind, namesakeKinds, RECORDING_KINDS } from '../../core/project/item.ts';
import type { AppState } from '../../main/api/contract.ts';
import { call, listen } from './api.ts';
import { jobs } from './jobs.svelte.ts';
import { notices } from './notices.svelte.ts';

/** The back end's state, as last heard. The page changes it only by asking the back end. */
class ProjectState {
  app = $state.raw<AppState>();
  connected = $state(true);
  readonly open = $derived(this.app?.project);
  readonly path = $derived(this.open?.path);
  readonly items = $derived(this.open?.items ?? []);
  readonly behaviours = $derived(this.open?.behaviours ?? []);
  /** All that can stand as a recording, with the real ones before the runs. */
  readonly recordings = $derived(RECORDING_KINDS.flatMap((kind) => this.ofKind(kind)).filter(hasTracks));

  connect(): () => void {
    return listen(
      (event) => {
        if (event.type === 'state') this.#take(event.state);
        else if (event.type === 'warning') notices.show(event.text, 'warning');
        else jobs.hear(event);
      },
      (connected) => (this.connected = connected),
    );
  }

  /** For code that needs an item which it has just made, and cannot wait for the event. */
  async refresh(): Promise<void> {
    this.#take(await call('state', {}));
  }

  ofKind<K extends Kind>(...kinds: readonly K[]): Item<K>[] {
    return this.items.filter((item) => isKind(item, kinds)) as Item<K>[];
  }

  item(id: number | undefined): Item | undefined {
    return this.items.find((item) => item.id === id);
  }

  /** The item that plays `role` for this one, if it is still in the project. */
  inputOf(item: Item | undefined, role: Item['inputs'][number]['role']): Item | undefined {
    return this.item(item?.inputs.find((input) => input.role === role)?.id);
  }

  freeName(kind: Kind, wish: string): string {
    const taken = this.ofKind(...namesakeKinds(kind)).map(({ name }) => name);
    let name = wish;
    for (let n = 2; taken.includes(name); n++) name = `${wish} ${n}`;
    return name;
  }

  #take(state: AppState): void {
    if (state.sequence <= (this.app?.sequence ?? 0)) return;
    // An unchanged item keeps its identity, so that nothing that shows it is loaded or drawn again.
    if (state.project && state.project.path === this.path) {
      state.project.items = state.project.items.map((item) => {
        const known = this.item(item.id);
        return known && JSON.stringify(known) === JSON.stringify(item) ? known : item;
      });
      if (JSON.stringify(state.project.behaviours) === JSON.stringify(this.behaviours))
        state.project.behaviours = this.behaviours;
    }
    this.app = state;
  }
}

export const project = new ProjectState();
