import { hasTracks, isKind, type Item, type Kind } from '../../core/project/item.ts';
import { clock } from './clock.svelte.ts';
import { project } from './project.svelte.ts';

/** The kinds that each workspace shows, in the order of the workflow. It opens on the newest of its first kind. */
const SHOWN = {
  track: ['video'],
  tag: ['recording', 'video', 'run'],
  graph: ['graph', 'recording', 'video'],
  scenario: ['scenario', 'run'],
  debug: ['run', 'recording', 'video'],
} as const satisfies Record<string, readonly Kind[]>;

/** In Tag, a video counts once someone is tracked in it, and after that only once the tracks are in metres. */
function canShow(workspace: WorkspaceName, item: Item): boolean {
  if (!isKind(item, SHOWN[workspace])) return false;
  if (item.kind !== 'video' || workspace === 'track') return true;
  return workspace === 'tag' ? item.details.people > 0 : hasTracks(item);
}

export type WorkspaceName = keyof typeof SHOWN;
export const WORKSPACE_NAMES = Object.keys(SHOWN) as WorkspaceName[];

/** Tagging is optional, so an item opens there only for a user who is there already. */
const OPENED_UNASKED = WORKSPACE_NAMES.filter((name) => name !== 'tag');

class Selection {
  workspace = $state<WorkspaceName>('graph');
  /** The ids of the selected people, in the order in which they were chosen. */
  people = $state.raw<readonly string[]>([]);
  readonly #person = $derived(this.people.at(-1));
  /** The graph that was last looked at, which a new run takes unless told otherwise. */
  graph = $state<number>();
  #itemIds = $state<Partial<Record<WorkspaceName, number>>>({});

  readonly item = $derived.by(() => {
    const newest = SHOWN[this.workspace]
      .map((kind: Kind) => project.ofKind(kind).findLast((item) => canShow(this.workspace, item)))
      .find(Boolean);
    return project.item(this.#itemIds[this.workspace]) ?? newest;
  });

  /** The one who was chosen last. Setting it selects nobody else. */
  get person(): string | undefined {
    return this.#person;
  }

  set person(id: string | undefined) {
    this.people = id === undefined ? [] : [id];
  }

  /** Adds a person to the selection, or takes them out of it. */
  toggle(id: string): void {
    this.people = this.people.includes(id) ? this.people.filter((other) => other !== id) : [...this.people, id];
  }

  /** Shows an item: in this workspace if it can, or else in the first that can. */
  show(item: Item, workspace?: WorkspaceName): void {
    if (item.id !== this.item?.id) {
      this.person = undefined;
      clock.pause();
      clock.loop = undefined;
    }
    this.workspace =
      workspace ?? [this.workspace, ...OPENED_UNASKED].find((name) => canShow(name, item)) ?? this.workspace;
    this.#itemIds[this.workspace] = item.id;
    if (item.kind === 'graph') this.graph = item.id;
  }

  /** Like `show`, for an item that the back end has only just made. */
  async showNew(item: Item, workspace?: WorkspaceName): Promise<void> {
    await project.refresh();
    this.show(item, workspace);
  }

  /** The item comes along if the workspace can show it. */
  enter(workspace: WorkspaceName): void {
    if (this.item && canShow(workspace, this.item)) return this.show(this.item, workspace);
    this.workspace = workspace;
    this.person = undefined;
    clock.pause();
  }

  /** For another project: opens the first workspace that has something to show. */
  reset(): void {
    this.#itemIds = {};
    this.person = this.graph = undefined;
    this.workspace =
      OPENED_UNASKED.find((name) => project.ofKind<Kind>(...SHOWN[name]).length > 0) ?? WORKSPACE_NAMES[0];
    clock.pause();
    clock.seek(0);
  }
}

export const selection = new Selection();
