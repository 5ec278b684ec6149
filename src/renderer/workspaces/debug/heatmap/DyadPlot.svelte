<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import { comparedScale } from '../../../../core/analysis/axes.ts';
  import { evenSample } from '../../../../core/analysis/detectors/detector.ts';
  import { featureName, featureText } from '../../../../core/analysis/features.ts';
  import { scoreText, worstSegments } from '../../../../core/analysis/findings.ts';
  import type { Heatmap, ScoredSegment } from '../../../../core/analysis/outliers.ts';
  import { dyadPlane } from '../../../../core/analysis/pareto/dyad-plane.ts';
  import { heatColour } from '../../../../core/drawing/heat.ts';
  import { multiples, roundStep } from '../../../../core/drawing/plan.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import type { Point } from '../../../../core/geometry/point.ts';
  import { mean, quantileOfSorted, sorted } from '../../../../core/statistics.ts';
  import { nameAmong } from '../../../../core/trajectories/kinds.ts';
  import type { Track } from '../../../../core/trajectories/recording.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import { svgFile } from '../../../controls/svg-file.ts';
  import { saveFile } from '../../../dialogs/files.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { playInLoop } from './viewer.svelte.ts';

  interface Props {
    heatmap: Heatmap;
    tracks: Track[];
    segments: ScoredSegment[];
    selected?: ScoredSegment;
  }

  let { heatmap, tracks, segments, selected }: Props = $props();

  const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [250, 158, 40, 244, 6, 128];
  const [SHOWN_FRONTS, SHOWN_DYADS, SHOWN_PEOPLE] = [12, 700, 25];
  const { axes } = $derived(heatmap);

  /** By the text of a feature. Unless the user has chosen, x is what sets the selected segment apart. */
  let wishes = $state<(string | undefined)[]>([]);
  const wished = (side: number): number => axes.findIndex((axis) => featureText(axis) === wishes[side]);
  const across = $derived(wished(0) >= 0 ? wished(0) : (selected?.feature ?? 0));
  const up = $derived(wished(1) >= 0 ? wished(1) : axes.findIndex(({ measure }) => measure !== axes[across].measure));
  const pair: [number, number] = $derived([across, up >= 0 ? up : (across + 1) % axes.length]);

  const plane = $derived(dyadPlane(heatmap, pair));
  const dyads = $derived(evenSample(plane.fronts.flat(), SHOWN_DYADS));
  const own = $derived(selected ? plane.dyadsOf(selected) : []);
  const depth = $derived(Math.round(mean(own.map((dyad) => dyad.depth))));
  const people = $derived(
    worstSegments(segments)
      .slice(0, SHOWN_PEOPLE)
      .map((segment) => {
        const theirs = plane.dyadsOf(segment);
        return { segment, x: mean(theirs.map(({ x }) => x)), y: mean(theirs.map(({ y }) => y)) };
      })
      .reverse(),
  );

  /** Spreads. The reference's rare far dyads lie outside the plot, which would else be nearly empty. */
  const reach = (side: keyof Point): number =>
    1.08 *
    Math.max(1, quantileOfSorted(sorted(dyads.map((dyad) => dyad[side])), 0.98), ...own.map((dyad) => dyad[side]));
  const far = $derived({ x: reach('x'), y: reach('y') });
  const xOf = (x: number): number => LEFT + (RIGHT - LEFT) * Math.min(1, x / far.x);
  const yOf = (y: number): number => BOTTOM - (BOTTOM - TOP) * Math.min(1, y / far.y);
  const isInside = ({ x, y }: Point): boolean => x <= far.x && y <= far.y;
  const ticksOf = (axis: number, most: number): { at: number; text: string }[] => {
    const { spread } = axes[axis];
    const values = multiples(roundStep((most * spread) / 4.5), 0, most * spread);
    return values.map((value) => ({ at: value / spread, text: decimal(value, 3) }));
  };
  function titleOf(axis: number): string {
    const { name, unit } = comparedScale(axes[axis]);
    return `Δ ${name} (${unit})`;
  }

  let plot: SVGSVGElement;
  const save: Command = {
    group: 'Heatmap',
    title: 'Save the dyads as a picture…',
    run: () => saveFile('dyads.svg', () => svgFile(plot)),
  };
  commands.use(() => [save]);
</script>

<svg bind:this={plot} viewBox="0 0 {WIDTH} {HEIGHT}" role="group" aria-label="Plot of dyads and fronts">
  {#each ticksOf(pair[0], far.x) as { at, text } (at)}
    <text x={xOf(at)} y={BOTTOM + 12} text-anchor="middle">{text}</text>
  {/each}
  {#each ticksOf(pair[1], far.y) as { at, text } (at)}
    <text x={LEFT - 4} y={yOf(at) + 3} text-anchor="end">{text}</text>
  {/each}
  <text x={(LEFT + RIGHT) / 2} y={HEIGHT - 3} text-anchor="middle">{titleOf(pair[0])}</text>
  <text transform="translate(9 {(TOP + BOTTOM) / 2}) rotate(-90)" text-anchor="middle">{titleOf(pair[1])}</text>
  <path class="axes" d="M{LEFT} {TOP}V{BOTTOM}H{RIGHT}" />
  <path
    class="dyads"
    d={dyads
      .filter(isInside)
      .map(({ x, y }) => `M${xOf(x)} ${yOf(y)}h0`)
      .join('')}
  />
  {#each evenSample(plane.fronts, SHOWN_FRONTS) as front, n (n)}
    <polyline
      points={front
        .filter(isInside)
        .map(({ x, y }) => `${xOf(x)},${yOf(y)}`)
        .join(' ')}
    />
  {/each}
  <path class="own" d={own.map(({ x, y }) => `M${xOf(x) - 2} ${yOf(y) - 2}l4 4m0 -4l-4 4`).join('')} />
  {#each people as { segment, x, y } (segment.track)}
    <!-- The ranked list offers the same people to the keyboard. -->
    <!-- svelte-ignore a11y_click_events_have_key_events -->
    <circle
      role="button"
      tabindex="-1"
      cx={xOf(x)}
      cy={yOf(y)}
      r={segment === selected ? 5 : 3.2}
      fill={heatColour(segment.score)}
      onclick={() => playInLoop(segment)}
    >
      <title>{nameAmong(tracks, segment.id)}, score {scoreText(segment.score)}</title>
    </circle>
  {/each}
</svg>
<p class="quiet key">
  Grey: pairs of the reference; lines: their fronts; dots: the strangest people.
  {#if selected}
    × The selected one's dyads, {depth > plane.fronts.length ? 'beyond all' : `at mean depth ${depth} of`}
    {plane.fronts.length} fronts.
  {/if}
</p>
<div class="row">
  {#each ['Across', 'Up'] as name, side (name)}
    <select aria-label="{name} axis of the dyads" title={featureName(axes[pair[side]])} bind:value={wishes[side]}>
      <option value={undefined}>{side ? 'y' : 'x'}: auto</option>
      {#each axes as axis (featureText(axis))}<option value={featureText(axis)}>{featureName(axis)}</option>{/each}
    </select>
  {/each}
  <CommandButton command={save} icon={Camera} />
</div>

<style>
  text {
    fill: var(--quiet);
    font-size: 10px;
  }
  path,
  polyline {
    fill: none;
  }
  .axes {
    stroke: var(--quiet);
  }
  .dyads {
    stroke: var(--ghost);
    stroke-width: 1.6;
    stroke-linecap: round;
    opacity: 0.5;
  }
  polyline {
    stroke: var(--person);
    stroke-width: 0.8;
  }
  .own {
    stroke: var(--text);
  }
  circle {
    stroke: var(--panel);
    outline: 0;
    cursor: pointer;
  }
  .key {
    font-size: 11px;
    line-height: 1.3;
  }
</style>
