<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import X from '@lucide/svelte/icons/x';
  import { withFields, withoutElements } from '../../../../core/scenario/editing/elements.ts';
  import { sharesOf, withRoute } from '../../../../core/scenario/editing/routing.ts';
  import type { Route } from '../../../../core/scenario/format.ts';
  import Section from '../../../controls/Section.svelte';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Amount from './fields/Amount.svelte';
  import { destinationOptions } from './fields/options.ts';
  import { routeConditions } from './route-text.ts';

  /** The routes from one origin or place. */
  let { editor, from }: { editor: Editor; from: string } = $props();

  const { scenario } = $derived(editor);
  const routes = $derived(scenario.routes.filter((route) => route.from === from));
  const shares = $derived(sharesOf(routes));
  const destinations = $derived(destinationOptions(scenario).filter(([id]) => id !== from));
  const nameOf = ({ to }: Route): string => destinations.find(([id]) => id === to)?.[1] ?? to;

  function add({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    const [start, end] = [from, select.value];
    select.value = '';
    editor.change('add a route', (before) => withRoute(before, start, end));
  }

  function weigh({ id }: Route, weight: number): void {
    editor.change('weigh a route', (before) => withFields(before, new Set([id]), { weight }));
  }

  function remove({ id }: Route): void {
    editor.change('delete a route', (before) => withoutElements(before, new Set([id])));
  }
</script>

<Section title="Routes from here">
  {#each routes as route (route.id)}
    {@const conditions = routeConditions(scenario, route)}
    <div class="row branch">
      <div class="grow">
        <Amount
          label="To {nameOf(route)}"
          help="Its weight against the other routes from here"
          unit="{Math.round(100 * (shares.get(route.id) ?? 0))}%"
          min={0}
          required
          bind:value={() => route.weight, (weight) => weigh(route, weight)}
        />
      </div>
      <button class="flat" aria-label="Edit the route to {nameOf(route)}" onclick={() => editor.select([route.id])}>
        <Pencil size={13} />
      </button>
      <button class="flat" aria-label="Delete the route to {nameOf(route)}" onclick={() => remove(route)}>
        <X size={13} />
      </button>
    </div>
    {#if conditions}<p class="quiet conditions">{conditions}</p>{/if}
  {:else}
    <p class="quiet">
      {scenario.exits.length
        ? 'None, so people go to the nearest open exit.'
        : 'None yet. Draw an exit or a stop for people to go to.'}
    </p>
  {/each}
  {#if destinations.length}
    <select aria-label="Add a route" onchange={add}>
      <option value="">Add a route to…</option>
      {#each destinations as [id, name] (id)}<option value={id}>{name}</option>{/each}
    </select>
  {/if}
</Section>

<style>
  .branch {
    gap: 0;
  }
  .branch :global(.unit) {
    width: 34px;
  }
  .conditions {
    margin-top: -6px;
    font-size: 11px;
  }
</style>
