import { writeScenarioFile } from '../../../../core/formats/scenario-file.ts';
import { withGround } from '../../../../core/scenario/editing/clipboard.ts';
import { boundsOfScenario } from '../../../../core/scenario/editing/figures.ts';
import type { Backdrop } from '../../../../core/scenario/format.ts';
import { chooseFile, saveFile } from '../../../dialogs/files.ts';
import { call } from '../../../state/api.ts';
import type { Command } from '../../../state/commands.svelte.ts';
import { dialogs } from '../../../state/dialogs.svelte.ts';
import { project } from '../../../state/project.svelte.ts';
import FloorPlanDialog from '../dialogs/FloorPlanDialog.svelte';
import VideoBackdropDialog from '../dialogs/VideoBackdropDialog.svelte';
import { addScenario } from '../new-scenario.ts';
import type { Editor } from './editor.svelte.ts';

/** Metres across a picture until it is scaled, if there is no plan to lay it over. */
const FIRST_WIDTH = 40;
const OPACITY = 0.6;

type Name = 'floorPlan' | 'picture' | 'videoFrame' | 'exportFile' | 'duplicate';

export function fileCommands(editor: Editor, reloadPicture: () => void): Record<Name, Command> {
  const group = 'Scenario';
  const item = editor.stored.id;
  const name = (): string => project.item(item)?.name ?? 'Scenario';

  function setBackdrop(placed: Pick<Backdrop, 'image' | 'origin' | 'metresPerPixel'>): void {
    editor.change('set the backdrop', (scenario) => ({
      ...scenario,
      backdrop: { ...placed, angle: 0, opacity: OPACITY },
    }));
    editor.fit();
  }

  async function floorPlan(): Promise<void> {
    const path = await chooseFile({ mode: 'open', title: 'Import a floor plan: WKT or DXF' });
    const { floor, obstacles } = editor.scenario;
    const chosen =
      path && (await dialogs.open(FloorPlanDialog, { path, hasGround: floor.length + obstacles.length > 0 }));
    if (!chosen) return;
    editor.change('import a floor plan', (scenario) => withGround(scenario, chosen.ground, chosen.keeps));
    editor.fit();
  }

  async function picture(): Promise<void> {
    const path = await chooseFile({ mode: 'open', title: 'Backdrop: a PNG, JPEG or WebP picture' });
    if (!path) return;
    const { image, width, height } = await call('storeBackdrop', { item, path });
    const { minX, maxX, maxY } = boundsOfScenario(editor.scenario);
    const hasPlan = maxX > minX;
    const metresPerPixel = (hasPlan ? maxX - minX : FIRST_WIDTH) / width;
    // The same picture again, for a scenario that came without it.
    if (image === editor.scenario.backdrop?.image) return reloadPicture();
    setBackdrop({
      image,
      metresPerPixel,
      origin: hasPlan ? { x: minX, y: maxY } : { x: 0, y: height * metresPerPixel },
    });
    editor.tool = 'scaleBackdrop';
  }

  async function videoFrame(): Promise<void> {
    const view = await dialogs.open(VideoBackdropDialog, {});
    if (!view) return;
    const { minX, maxX, maxY } = view.bounds;
    const { image, width } = await call('storeBackdrop', { item, path: view.path });
    setBackdrop({ image, metresPerPixel: (maxX - minX) / width, origin: { x: minX, y: maxY } });
  }

  return {
    floorPlan: { group, title: 'Import a floor plan…', run: floorPlan },
    picture: { group, title: 'Backdrop from a picture…', run: picture },
    videoFrame: {
      group,
      title: 'Backdrop from a calibrated video…',
      enabled: () => project.ofKind('video').some(({ details }) => details.calibrated),
      run: videoFrame,
    },
    exportFile: {
      group,
      title: 'Export the scenario as JSON…',
      keys: ['$mod+e'],
      run: () => saveFile(`${name()}.json`, () => writeScenarioFile(editor.scenario)),
    },
    duplicate: {
      group,
      title: 'Make a copy of the scenario',
      run: () => addScenario(`${name()} copy`, editor.scenario),
    },
  };
}
