<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import type { VideoDocument } from '../../../video/video-document.svelte.ts';
  import type { ObstacleTool } from '../tools/obstacle-tool.svelte.ts';

  let { video, tool }: { video: VideoDocument; tool: ObstacleTool } = $props();
  const NAMES = { wall: 'Wall', polygon: 'Solid area', circle: 'Post' } as const;
  const SHAPES = Object.entries(NAMES) as [keyof typeof NAMES, string][];
</script>

<Section title="Obstacles">
  <p class="quiet">
    Draw what people walk round, where it meets the floor. A graph sees these, and a replay keeps them.
  </p>
  <SelectField
    label="Draw a"
    options={SHAPES}
    bind:value={() => tool.shape, (shape) => Object.assign(tool, { shape, corners: [] })}
  />
  <ol>
    {#each video.obstacles as obstacle, index (index)}
      <li class="row">
        <span class="grow">{index + 1}. {NAMES[obstacle.shape]}</span>
        <button
          class="flat"
          aria-label="Delete obstacle {index + 1}"
          onclick={() => video.commit('delete an obstacle', { obstacles: video.obstacles.toSpliced(index, 1) })}
        >
          <Trash size={14} />
        </button>
      </li>
    {/each}
  </ol>
</Section>
