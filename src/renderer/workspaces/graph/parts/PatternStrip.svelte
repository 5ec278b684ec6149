<script lang="ts">
  import { fillPath, toScreen, traceDisc } from '../../../../core/drawing/pen.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import type { GraphSettings } from '../../../../core/graph/parameters.ts';
  import { representationOf } from '../../../../core/perception/states.ts';
  import type { Painter } from '../../../stage/tool.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import Glyph from './Glyph.svelte';

  interface Props {
    label: string;
    /** Newest first. */
    patterns: Float64Array[];
    settings: GraphSettings;
    colour?: string;
    /** For a strip that stands above another. */
    untimed?: boolean;
  }

  let { label, patterns, settings, colour, untimed }: Props = $props();

  const painterOf =
    (pattern: Float64Array): Painter =>
    (pen, view) => {
      const look = { origin: { x: 0, y: 0 }, heading: Math.PI / 2, pattern };
      representationOf(settings).paint(pen, view, look, settings, colour ?? theme.colours.highlight);
      fillPath(pen, theme.colours.text, () => traceDisc(pen, toScreen(view, look.origin), 1.5));
    };
</script>

<div role="group" aria-label={label}>
  <p class="quiet">{label}</p>
  <ol>
    {#each patterns.toReversed() as pattern, index (index)}
      {@const age = patterns.length - 1 - index}
      {@const when = age ? `−${decimal(age * settings.step, 2)} s` : 'now'}
      <li class="quiet">
        <Glyph label={when} reach={settings.sightRadius} paint={painterOf(pattern)} />
        {#if !untimed}{when}{/if}
      </li>
    {/each}
  </ol>
</div>

<style>
  div {
    font-size: 11px;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(5, minmax(0, 1fr));
    gap: 3px;
    margin-top: 2px;
    text-align: center;
  }
</style>
