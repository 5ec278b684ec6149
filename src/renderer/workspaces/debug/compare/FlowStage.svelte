<script lang="ts">
  import type { FlowLine } from '../../../../core/analysis/compare/flow.ts';
  import { inkOf } from '../../../../core/analysis/compare/plots/svg.ts';
  import { paintPaths } from '../../../../core/drawing/crowd.ts';
  import { strokePath, tracePoints } from '../../../../core/drawing/pen.ts';
  import { paintObstacles } from '../../../../core/drawing/plan.ts';
  import { boundsOf, type Recording } from '../../../../core/trajectories/recording.ts';
  import Stage from '../../../stage/Stage.svelte';
  import type { Handle, Painter, Tool } from '../../../stage/tool.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import type { EditedLine } from './flow-line.svelte.ts';
  import { pageLook } from './page-look.ts';

  /** The reference comes first in `recordings`. */
  let { scene, recordings, edited }: { scene: number; recordings: Recording[]; edited: EditedLine } = $props();

  const { line } = $derived(edited);
  const bounds = $derived(boundsOf(recordings.flatMap(({ tracks }) => tracks)));

  const ground: Painter = (pen, view) =>
    recordings.forEach(({ tracks, obstacles }, side) => {
      paintPaths(pen, view, tracks, inkOf(side - 1, pageLook()).colour, 0.22);
      paintObstacles(pen, view, obstacles, theme.colours.obstacle);
    });
  const moving: Painter = (pen, view) => {
    if (!line) return;
    const trace = (): void => tracePoints(pen, view, [line.from, line.to]);
    strokePath(pen, theme.colours.stage, 7, trace);
    strokePath(pen, theme.colours.danger, 3, trace);
  };
  const tool: Tool = {
    hint: 'Drag to draw the line; Shift keeps it level or upright. The hollow end is its start. Middle drag pans, wheel zooms.',
    cursor: 'crosshair',
    drag: (start) => edited.drag('to', start),
  };
  const handleAt = (ends: FlowLine, end: keyof FlowLine): Handle => ({
    id: end,
    position: ends[end],
    colour: theme.colours.danger,
    hollow: end === 'from',
    drag: () => edited.drag(end, ends[end === 'from' ? 'to' : 'from']),
  });
  const handles = $derived(line ? [handleAt(line, 'from'), handleAt(line, 'to')] : []);
</script>

<Stage {scene} {bounds} {ground} {moving} {tool} {handles} />
