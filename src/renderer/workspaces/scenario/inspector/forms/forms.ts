import type { Component } from 'svelte';
import type { ElementOf } from '../../../../../core/scenario/editing/elements.ts';
import type { ElementList } from '../../../../../core/scenario/format.ts';
import type { Editor } from '../../editor/editor.svelte.ts';
import AgentForm from './AgentForm.svelte';
import CrosswalkForm from './CrosswalkForm.svelte';
import EventForm from './EventForm.svelte';
import ExitForm from './ExitForm.svelte';
import FillForm from './FillForm.svelte';
import InflowForm from './InflowForm.svelte';
import LightForm from './LightForm.svelte';
import ObstacleForm from './ObstacleForm.svelte';
import PathForm from './PathForm.svelte';
import PopulationForm from './PopulationForm.svelte';
import RoadForm from './RoadForm.svelte';
import RouteForm from './RouteForm.svelte';
import SourceForm from './SourceForm.svelte';
import WaitingAreaForm from './WaitingAreaForm.svelte';

/** Setting a field of `element` sets it on all that is selected, as one step of undo. */
export type ElementForm<T> = Component<{ editor: Editor; element: T }>;

export const FORMS: { [List in ElementList]?: ElementForm<ElementOf<List>> } = {
  obstacles: ObstacleForm,
  populations: PopulationForm,
  agents: AgentForm,
  fills: FillForm,
  sources: SourceForm,
  exits: ExitForm,
  waitingAreas: WaitingAreaForm,
  paths: PathForm,
  routes: RouteForm,
  events: EventForm,
  roads: RoadForm,
  crosswalks: CrosswalkForm,
  lights: LightForm,
  inflows: InflowForm,
};
