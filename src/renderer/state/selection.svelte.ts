import { hasTracks, isKind, type Item, type Kind } from '../../core/project/item.ts';
import { clock } from './clock.svelte.ts';
import { project } from './project.svelte.ts';

/** The kinds that each workspace shows, in the order of the workflow. It opens on the newest of its first kind. */
const SHOWN = {
  track: ['video'],
  graph: ['graph', 'recording', 'video'],
  scenario: ['scenario', 'run'],
  debug: ['run', 'recording', 'video'],
} as const satisfies Record<string, readonly Kind[]>;

/** Outside Track, a video counts only once it has tracks in metres. */
function canShow(workspace: WorkspaceName, item: Item): boolean {
  return isKind(item, SHOWN[workspace]) && (item.kind !== 'video' || workspace === 'track' || hasTracks(item));
}

export type WorkspaceName = keyof typeof SHOWN;
export const WORKSPACE_NAMES = Object.keys(SHOWN) as WorkspaceName[];

class Selection {
  workspace = $state<WorkspaceName>('graph');
  /** The id of the selected person. */
  person = $state<string>();
  /** The graph that was last looked at, which a new run takes unless told otherwise. */
  graph = $state<number>();
  #itemIds = $state<Partial<Record<WorkspaceName, number>>>({});

  readonly item = $derived.by(() => {
    const newest = SHOWN[this.workspace]
      .map((kind: Kind) => project.ofKind(kind).findLast((item) => canShow(this.workspace, item)))
      .find(Boolean);
    return project.item(this.#itemIds[this.workspace]) ?? newest;
  });

  /** Shows an item: in this workspace if it can, or else in the first that can. */
  show(item: Item, workspace?: WorkspaceName): void {
    if (item.id !== this.item?.id) {
      this.person = undefined;
      clock.pause();
      clock.loop = undefined;
    }
    this.workspace =
      workspace ?? [this.workspace, ...WORKSPACE_NAMES].find((name) => canShow(name, item)) ?? this.workspace;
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
      WORKSPACE_NAMES.find((name) => project.ofKind<Kind>(...SHOWN[name]).length > 0) ?? WORKSPACE_NAMES[0];
    clock.pause();
    clock.seek(0);
  }
}

export const selection = new Selection();
