import type { Place } from '../../../core/graph/explore/moments.ts';
import type { Item } from '../../../core/project/item.ts';
import { stateParameter } from '../../../core/perception/states.ts';
import { clock } from '../../state/clock.svelte.ts';
import { notices } from '../../state/notices.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { selection, type WorkspaceName } from '../../state/selection.svelte.ts';
import { Search } from './search/search.svelte.ts';

export type ViewName = 'Moments' | 'Matrices' | 'Nodes' | 'Search';

/** Where the user was before a jump. */
interface Bookmark {
  item: number;
  view: ViewName;
  sourceId: number | undefined;
  person: string | undefined;
  time: number;
}

/** What the Graph workspace keeps while another is open. */
class Exploring {
  view = $state<ViewName>('Moments');
  /** Which of a graph's recordings is on the stage. */
  sourceId = $state<number>();
  /** The state in which a recording is shown while no graph decides it. */
  trialState = $state(stateParameter.default);
  viewOnly = $state(false);
  showsLikeness = $state(false);
  chosenNode = $state.raw<{ graph: number; node: number }>();
  search = $state.raw(new Search());
  trail = $state.raw<Bookmark[]>([]);
  #path: string | undefined;

  /** Ids mean nothing in another project. */
  follow(path: string | undefined): void {
    if (this.#path !== undefined && path !== this.#path) {
      this.sourceId = this.chosenNode = undefined;
      this.search = new Search();
      this.view = 'Moments';
      this.trail = [];
    }
    this.#path = path;
  }

  /** Opens a moment on the floor, under `graph` if that was built from its recording. */
  goTo(place: Place, graph = selection.item): void {
    const isSource = graph?.kind === 'graph' && graph.inputs.some(({ id }) => id === place.recording);
    const recording = project.item(place.recording);
    if (!recording) return notices.show('That recording is no longer in the project.', 'warning');
    this.#remember();
    this.view = 'Moments';
    this.sourceId = recording.id;
    showMoment(isSource ? graph : recording, place);
  }

  goToNode(graph: Item, node: number): void {
    this.#remember();
    this.view = 'Nodes';
    this.chosenNode = { graph: graph.id, node };
    selection.show(graph, 'graph');
  }

  searchLike(place: Place): void {
    this.search.like = place;
    this.search.behaviour = undefined;
    this.view = 'Search';
    clock.pause();
  }

  goBack(): void {
    const mark = this.trail.at(-1);
    const item = project.item(mark?.item);
    this.trail = this.trail.slice(0, -1);
    if (!mark || !item) return;
    this.view = mark.view;
    this.sourceId = mark.sourceId;
    showMoment(item, mark);
  }

  #remember(): void {
    const { view, sourceId } = this;
    const { item, person } = selection;
    if (item) this.trail = [...this.trail, { item: item.id, view, sourceId, person, time: clock.time }];
  }
}

export const exploring = new Exploring();

export function showMoment(
  item: Item,
  { person, time }: { person?: string; time: number },
  workspace: WorkspaceName = 'graph',
): void {
  selection.show(item, workspace);
  selection.person = person;
  clock.pause();
  clock.loop = undefined;
  // Not `seek`, which would keep to the span of what was shown until now.
  clock.time = time;
}
