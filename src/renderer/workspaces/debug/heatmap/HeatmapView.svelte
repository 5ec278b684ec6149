<script lang="ts">
  import { STRANGE } from '../../../../core/analysis/findings.ts';
  import { outlierParameters } from '../../../../core/analysis/outlier-parameters.ts';
  import type { ScoredSegment } from '../../../../core/analysis/outliers.ts';
  import { paintCrowd, paintPaths, paintSelected } from '../../../../core/drawing/crowd.ts';
  import { heatColour, heatLevel, paintHeatLegend, paintHeatmap } from '../../../../core/drawing/heat.ts';
  import { traceTrack } from '../../../../core/drawing/paths.ts';
  import { strokePath, withOpacity } from '../../../../core/drawing/pen.ts';
  import { paintObstacles } from '../../../../core/drawing/plan.ts';
  import type { Settings } from '../../../../core/parameters.ts';
  import { passagesNear } from '../../../../core/trajectories/picking.ts';
  import { boundsOf, SAME_TIME, timeSpanOf } from '../../../../core/trajectories/recording.ts';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import Legend from '../../../controls/Legend.svelte';
  import Message from '../../../controls/Message.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import Section from '../../../controls/Section.svelte';
  import NeedsRecording from '../../../frame/NeedsRecording.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { trailSeconds } from '../../../stage/display.svelte.ts';
  import DisplayToggles from '../../../stage/DisplayToggles.svelte';
  import { CLICK_REACH } from '../../../stage/pick-person.ts';
  import Stage from '../../../stage/Stage.svelte';
  import type { Painter, Tool } from '../../../stage/tool.ts';
  import { call } from '../../../state/api.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { loaded, loadedRecording, versionOf } from '../../../state/loaded.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { paintBar, trackLanes } from '../../../timeline/lanes.ts';
  import Timeline from '../../../timeline/Timeline.svelte';
  import { debugging } from '../debugging.svelte.ts';
  import ReferenceField from '../ReferenceField.svelte';
  import ViewSwitch from '../ViewSwitch.svelte';
  import Findings from './Findings.svelte';

  const item = $derived(selection.item);
  const scenario = $derived(project.inputOf(item, 'scenario'));
  const replayed = $derived(project.inputOf(scenario, 'replay'));
  const reference = $derived(debugging.reference);
  let settings = $state.raw<Settings>({});

  const loading = loadedRecording(() => item);
  const tracks = $derived(loading.value?.tracks ?? []);
  const scoring = loaded(
    () =>
      item && {
        judged: versionOf(item),
        known: versionOf(reference),
        request: { recording: item.id, reference: reference?.id, settings },
      },
    ({ request }, signal) => jobs.finish(call('scoreOutliers', request), { signal }),
  );
  const heatmap = $derived(loading.value && scoring.value);
  const segmentsByTrack = $derived(Map.groupBy(heatmap?.segments ?? [], ({ track }) => track));
  const person = $derived(tracks.findIndex(({ id }) => id === selection.person));
  const selected = $derived(segmentAt(person, clock.time));

  function segmentAt(track: number, time: number): ScoredSegment | undefined {
    return segmentsByTrack.get(track)?.find(({ own }) => time >= own.start - SAME_TIME && time <= own.end + SAME_TIME);
  }

  function goTo({ id, own }: ScoredSegment): void {
    selection.person = id;
    clock.pause();
    clock.seek((own.start + own.end) / 2);
  }

  $effect(() => loading.value && clock.cover(timeSpanOf(tracks)));

  const ground: Painter = (pen, view) =>
    heatmap ? paintHeatmap(pen, view, tracks, heatmap) : paintPaths(pen, view, tracks, theme.colours.ghost, 0.3);
  const moving: Painter = (pen, view) => {
    const { colours } = theme;
    paintObstacles(pen, view, loading.value?.obstacles ?? [], colours.obstacle, clock.time);
    if (selected)
      withOpacity(pen, 0.3, () =>
        strokePath(pen, colours.text, 11, () => traceTrack(pen, view, tracks[person], selected)),
      );
    withOpacity(pen, 0.75, () =>
      paintCrowd(pen, view, tracks, clock.time, { colour: colours.text, trail: trailSeconds() }),
    );
    if (person >= 0) paintSelected(pen, view, tracks[person], clock.time, colours.text);
  };
  const overlay: Painter = (pen, view) => heatmap && paintHeatLegend(pen, view, theme.palette);
  const tool: Tool = {
    hint: 'Click a path to move the clock there. Drag to pan, wheel to zoom, F to fit.',
    cursor: 'crosshair',
    click(pointer) {
      const passages = passagesNear(tracks, pointer, CLICK_REACH * pointer.pixel);
      // The strange paths are painted on top, so they are what was meant.
      const passage =
        passages.find(({ track, time }) => (segmentAt(track, time)?.score ?? 0) > STRANGE) ?? passages.at(0);
      selection.person = passage && tracks[passage.track].id;
      if (passage) clock.seek(passage.time);
    },
  };
  const lanes = $derived(
    trackLanes(tracks, (strip, track) =>
      segmentsByTrack.get(track)?.forEach(({ own, score }) => paintBar(strip, own, heatColour(heatLevel(score)))),
    ),
  );
</script>

{#snippet tools()}
  <ViewSwitch />
  <DisplayToggles offered={['trails']} />
  <span class="grow"></span>
  <Legend entries={[{ label: 'People now', colour: theme.colours.text }]} />
{/snippet}

{#snippet timeline()}<Timeline {lanes} />{/snippet}

<WorkspaceLayout tools={item && tools} timeline={item && timeline}>
  {#if item && loading.value}
    <Stage scene={(replayed ?? scenario ?? item).id} bounds={boundsOf(tracks)} {ground} {moving} {overlay} {tool} />
  {:else if item}
    <Pending of={loading} />
  {:else}
    <NeedsRecording
      text="Debug compares a run, ours or another program's, with real people, and colours its paths by how strange they are."
    />
  {/if}

  {#snippet inspector()}
    {#if item}
      <ItemSummary {item} brief />
      <Section title="Judged against">
        <ReferenceField itself="Its own other people" />
        <ParameterForm parameters={outlierParameters} bind:settings />
        <Message tone="error" text={scoring.error}><button class="flat" onclick={scoring.retry}>Retry</button></Message>
        {#if scoring.loading}<p class="quiet">Scoring…</p>{/if}
      </Section>
      {#if heatmap}<Findings name={item.name} {heatmap} {selected} onpick={goTo} />{/if}
    {/if}
  {/snippet}
</WorkspaceLayout>
