import type { LucideIcon } from '@lucide/svelte';
import BrickWall from '@lucide/svelte/icons/brick-wall';
import CarFront from '@lucide/svelte/icons/car-front';
import Columns from '@lucide/svelte/icons/columns-4';
import Cuboid from '@lucide/svelte/icons/cuboid';
import DoorOpen from '@lucide/svelte/icons/door-open';
import Hand from '@lucide/svelte/icons/hand';
import Hourglass from '@lucide/svelte/icons/hourglass';
import LandPlot from '@lucide/svelte/icons/land-plot';
import LogIn from '@lucide/svelte/icons/log-in';
import MapPin from '@lucide/svelte/icons/map-pin';
import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
import Paintbrush from '@lucide/svelte/icons/paintbrush';
import Road from '@lucide/svelte/icons/road';
import Scissors from '@lucide/svelte/icons/scissors';
import Siren from '@lucide/svelte/icons/siren';
import Spline from '@lucide/svelte/icons/spline';
import UserPlus from '@lucide/svelte/icons/user-plus';
import Users from '@lucide/svelte/icons/users';
import Waypoints from '@lucide/svelte/icons/waypoints';
import { type PencilName, pencils } from '../../../../core/scenario/editing/pencils.ts';
import type { Command } from '../../../state/commands.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import { moveBackdropTool, scaleBackdropTool } from './backdrop-tools.ts';
import type { EditorTool } from './editor-tool.ts';
import { brushTool, pathTool } from './freehand.svelte.ts';
import { agentTool, type Placer, placers, spotsTool } from './placing.ts';
import { roadsideTool, roadTool } from './road-tools.ts';
import { RouteTool } from './routing.svelte.ts';
import { SelectTool } from './select.svelte.ts';
import { SketchTool } from './sketching.svelte.ts';

export interface ToolEntry {
  label: string;
  /** What it is for, in a few words. */
  help: string;
  /** Without a button on the rail, it is started from the inspector. */
  button?: { group: string; icon: LucideIcon; key: string };
  /** The shapes that it can draw, the usual one first. */
  pencils?: PencilName[];
  options?: ('population' | 'density' | 'brush')[];
  make(editor: Editor, pencil: PencilName): EditorTool;
}

function sketching(
  place: Placer,
  offered: PencilName[] = ['rectangle', 'circle', 'polygon'],
): Pick<ToolEntry, 'pencils' | 'make'> {
  return {
    pencils: offered,
    make: (editor, pencil) => new SketchTool(editor, pencils[pencil], (shape) => place(editor, shape)),
  };
}

const entries = {
  select: {
    label: 'Select',
    help: 'move and reshape',
    button: { group: 'view', icon: MousePointer, key: 'v' },
    make: (editor): EditorTool => new SelectTool(editor),
  },
  pan: {
    label: 'Pan',
    help: 'move the view',
    button: { group: 'view', icon: Hand, key: 'h' },
    make: (): EditorTool => ({ hint: 'Drag to pan, wheel to zoom, F to fit.', cursor: 'grab' }),
  },
  floor: {
    label: 'Floor',
    help: 'where people can walk',
    button: { group: 'ground', icon: LandPlot, key: 'l' },
    ...sketching(placers.floor),
  },
  wall: {
    label: 'Wall',
    help: 'a line that nobody crosses',
    button: { group: 'ground', icon: BrickWall, key: 'w' },
    ...sketching(placers.wall, ['line', 'rectangle', 'circle']),
  },
  obstacle: {
    label: 'Obstacle',
    help: 'a pillar, kiosk or bench',
    button: { group: 'ground', icon: Cuboid, key: 'o' },
    ...sketching(placers.obstacle),
  },
  cut: {
    label: 'Cut',
    help: 'a door in a wall, or a hole',
    button: { group: 'ground', icon: Scissors, key: 'x' },
    ...sketching(placers.cut),
  },
  source: {
    label: 'Source',
    help: 'where people keep coming in',
    button: { group: 'people', icon: LogIn, key: 's' },
    options: ['population'],
    ...sketching(placers.source),
  },
  fill: {
    label: 'Fill',
    help: 'an area full of people',
    button: { group: 'people', icon: Users, key: 'i' },
    options: ['population', 'density'],
    ...sketching(placers.fill),
  },
  brush: {
    label: 'Brush',
    help: 'paint people',
    button: { group: 'people', icon: Paintbrush, key: 'b' },
    options: ['population', 'density', 'brush'],
    make: (editor): EditorTool => brushTool(editor, (shape) => placers.fill(editor, shape)),
  },
  agent: {
    label: 'Agent',
    help: 'one person',
    button: { group: 'people', icon: UserPlus, key: 'a' },
    options: ['population'],
    make: agentTool,
  },
  exit: {
    label: 'Exit',
    help: 'where people leave',
    button: { group: 'places', icon: DoorOpen, key: 'e' },
    ...sketching(placers.exit),
  },
  waypoint: {
    label: 'Waypoint',
    help: 'a place to pass',
    button: { group: 'places', icon: MapPin, key: 'y' },
    ...sketching(placers.waypoint, ['circle', 'rectangle', 'polygon']),
  },
  waiting: {
    label: 'Waiting area',
    help: 'a place to stay a while',
    button: { group: 'places', icon: Hourglass, key: 'q' },
    ...sketching(placers.waiting),
  },
  path: {
    label: 'Path',
    help: 'a line or loop to walk along',
    button: { group: 'places', icon: Spline, key: 'p' },
    make: (editor): EditorTool => pathTool(editor, (shape) => placers.path(editor, shape)),
  },
  route: {
    label: 'Route',
    help: 'who goes where next',
    button: { group: 'places', icon: Waypoints, key: 'r' },
    make: (editor): EditorTool => new RouteTool(editor),
  },
  road: {
    label: 'Road',
    help: 'lanes for vehicles; roads that meet make a junction',
    button: { group: 'traffic', icon: Road, key: 'd' },
    make: roadTool,
  },
  inflow: {
    label: 'Inflow',
    help: 'where vehicles come onto a road',
    button: { group: 'traffic', icon: CarFront, key: 'u' },
    make: roadsideTool('inflows', 'Click the side of a road on which vehicles are to come in.'),
  },
  crosswalk: {
    label: 'Crosswalk',
    help: 'where people cross a road',
    button: { group: 'traffic', icon: Columns, key: 'c' },
    make: roadsideTool('crosswalks', 'Click a road where people are to cross it.'),
  },
  light: {
    label: 'Light',
    help: 'timed traffic lights',
    button: { group: 'traffic', icon: Siren, key: 'k' },
    make: roadsideTool('lights', 'Click a junction, a crosswalk or a place on a road.'),
  },
  spots: { label: 'Spots', help: 'where in an area people gather', make: spotsTool },
  moveBackdrop: { label: 'Move the backdrop', help: 'drag it into place', make: moveBackdropTool },
  scaleBackdrop: { label: 'Scale the backdrop', help: 'mark a distance that you know', make: scaleBackdropTool },
} satisfies Record<string, ToolEntry>;

export type ToolName = keyof typeof entries;
export const TOOLS: Record<ToolName, ToolEntry> = entries;

export function toolCommand(editor: Editor, name: ToolName): Command {
  const { label, help, button } = TOOLS[name];
  return {
    group: 'Scenario tools',
    title: `${label}: ${help}`,
    keys: button && [button.key],
    run: () => (editor.tool = name),
  };
}
