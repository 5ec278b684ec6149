<script lang="ts">
  import { floorMap, mapDifference } from '../../../../core/analysis/floor-map.ts';
  import { strangeShare } from '../../../../core/analysis/findings.ts';
  import { paintCrowd, paintPaths, paintSelected } from '../../../../core/drawing/crowd.ts';
  import { differenceLook, shareLook } from '../../../../core/drawing/heat-floor.ts';
  import { paintColourScales, paintHeatmap, scoreScale } from '../../../../core/drawing/heat.ts';
  import { traceTrack } from '../../../../core/drawing/paths.ts';
  import { strokePath, withOpacity } from '../../../../core/drawing/pen.ts';
  import { paintCaption, paintObstacles } from '../../../../core/drawing/plan.ts';
  import { paintLamps, paintRoads } from '../../../../core/drawing/roads.ts';
  import { percent } from '../../../../core/facts.ts';
  import type { Bounds } from '../../../../core/geometry/point.ts';
  import { surfaceOf } from '../../../../core/traffic/road-surface.ts';
  import { passagesNear } from '../../../../core/trajectories/picking.ts';
  import { trailSeconds } from '../../../stage/display.svelte.ts';
  import { CLICK_REACH } from '../../../stage/pick-person.ts';
  import Stage from '../../../stage/Stage.svelte';
  import type { Painter, Tool } from '../../../stage/tool.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { floorLayer } from './floor-layer.ts';
  import type { Judgement } from './judgement.svelte.ts';
  import { loopOver, viewer } from './viewer.svelte.ts';

  interface Props {
    judgement: Judgement;
    /** Shows how the judged run differs from this one, instead of its paths. */
    before?: Judgement;
    scene: number;
    bounds: Bounds;
    title?: string;
    secondary?: boolean;
  }

  let { judgement, before, scene, bounds, title, secondary }: Props = $props();
  const { tracks, heatmap, segments, selected, person, plan } = $derived(judgement);
  const roads = $derived(plan.value && surfaceOf(plan.value));
  const { threshold, layers } = $derived(viewer);
  const showsPaths = $derived(layers.paths && !before);

  const floor = $derived.by(() => {
    if (!heatmap || !(before ? before.heatmap : layers.floor)) return undefined;
    const map = floorMap(tracks, segments, threshold, bounds);
    if (!before) return floorLayer(map, shareLook(threshold));
    const earlier = floorMap(before.tracks, before.segments, threshold, bounds);
    return floorLayer(mapDifference(map, earlier), differenceLook(threshold));
  });

  const ground: Painter = (pen, view) => {
    if (roads) withOpacity(pen, 0.3, () => paintRoads(pen, view, roads));
    floor?.paint(pen, view);
    if (!heatmap) paintPaths(pen, view, tracks, theme.colours.ghost, 0.3);
    else if (showsPaths) paintHeatmap(pen, view, tracks, segments, threshold);
  };
  const moving: Painter = (pen, view) => {
    const { colours } = theme;
    paintObstacles(pen, view, judgement.shown.value?.obstacles ?? [], colours.obstacle, clock.time);
    if (roads) paintLamps(pen, view, roads, clock.time);
    if (selected)
      withOpacity(pen, 0.3, () =>
        strokePath(pen, colours.text, 11, () => traceTrack(pen, view, tracks[person], selected)),
      );
    withOpacity(pen, 0.75, () =>
      paintCrowd(pen, view, tracks, clock.time, { colour: colours.text, trail: trailSeconds() }),
    );
    if (person < 0) return;
    paintSelected(pen, view, tracks[person], clock.time, colours.text);
    // Again, since the line of the selection would hide their colours.
    const strange = judgement.byTrack.get(person)?.filter(({ score }) => score > threshold);
    if (strange) paintHeatmap(pen, view, tracks, strange, threshold);
  };
  const overlay: Painter = (pen, view) => {
    const scales = [heatmap && showsPaths && scoreScale(judgement.peers), floor?.look];
    if (!secondary)
      paintColourScales(
        pen,
        view,
        theme.palette,
        scales.filter((scale) => !!scale),
      );
    const share = heatmap && !before ? `: ${percent(strangeShare(segments, threshold))} above ${threshold}` : '';
    if (title) paintCaption(pen, view, theme.palette, `${title}${share}`);
  };

  const tool: Tool = {
    hint: 'Click a path to move the clock there; double-click to play it in a loop. Drag to pan, wheel to zoom, F to fit.',
    cursor: 'crosshair',
    click(pointer) {
      const { window } = viewer;
      const passages = passagesNear(tracks, pointer, CLICK_REACH * pointer.pixel)
        .filter(({ time }) => !window || (time >= window.start && time <= window.end))
        .map(({ track, time }) => ({ track, time, segment: judgement.segmentAt(track, time) }));
      // The strange paths are painted on top, so they are what was meant.
      const passage = passages.find(({ segment }) => segment && segment.score > threshold) ?? passages.at(0);
      selection.person = passage && tracks[passage.track].id;
      if (passage?.segment) loopOver(passage.segment, passage.time);
      else clock.seek(passage?.time ?? clock.time);
    },
    doubleClick: () => clock.loop && clock.play(),
  };
</script>

<Stage {scene} {bounds} {ground} {moving} {overlay} {tool} {secondary} />
