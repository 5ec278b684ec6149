import type { Obstacle } from '../geometry/obstacle.ts';
import type { Point } from '../geometry/point.ts';
import type { Area, Rectangle } from '../geometry/area.ts';
import type { SettingValue } from '../parameters.ts';
import type { KindName } from '../trajectories/kinds.ts';
import type { Size } from '../trajectories/recording.ts';

// The scenario format, with every default filled in: plain JSON in seconds, metres and radians.
// docs/formats/scenario.md describes it for users, and `parseScenario` makes one from what they write.

export const SCENARIO_VERSION = 1;

/** m/s. */
export const TOP_SPEED = 60;

/** As the `to` of a route: whichever open exit is the shortest walk away. */
export const NEAREST_EXIT = 'nearest-exit';

/** Ids are unique in the whole scenario and are what elements refer to each other by. Names are only shown. */
export interface Element {
  id: string;
  name: string;
}

/** Drawn evenly between the two. */
export interface Range {
  min: number;
  max: number;
}

/** A normal distribution in m/s. `spread` is its standard deviation. */
export interface Speed {
  mean: number;
  spread: number;
}

/** Holds while all the events of `during` are on and all those of `outside` are off. */
export interface Condition {
  during: string[];
  outside: string[];
}

/** Walkable ground. Floors that overlap or touch are one floor. */
export interface Floor extends Element {
  points: Point[];
  holes: Point[][];
}

export type PlanObstacle = Element & (Obstacle | (Rectangle & Pick<Obstacle, 'from' | 'until'>));

export interface Backdrop {
  /** The id under which the project keeps the picture. */
  image: string;
  /** Where the picture's top left corner lies. Its rows run along +x and follow each other along −y. */
  origin: Point;
  metresPerPixel: number;
  /** Anticlockwise about the origin. */
  angle: number;
  opacity: number;
}

export interface Population extends Element {
  /** Left out, they are walkers. */
  kind?: KindName;
  /** Of a vehicle, in place of the usual one of its kind. */
  size?: Size;
  /** A graph's name. Like the model, it is the run's when left out. */
  graph?: string;
  model?: string;
  settings: Record<string, SettingValue>;
  /** Left out, people walk as fast as those in the examples. */
  speed?: Speed;
  /** Relative numbers of people who take after each behaviour that is tagged in the graph's examples. */
  mix?: { behaviour: string; share: number }[];
  /** #rrggbb. */
  colour: string;
}

/** Where people come from. */
export interface Origin extends Element {
  /** An id. Left out, it is the first population. */
  population?: string;
}

export interface Agent extends Origin {
  /** When, where and how fast they enter. */
  time: number;
  position: Point;
  velocity: Point;
  /** Where they leave. Without it they take the routes that start from them. */
  goal?: Point;
  /** Seconds that they stand before setting off. */
  delay?: number;
  /** m/s, in place of their population's. */
  speed?: number;
  /** Agents with the same label are companions, and take the routes of the first of them. */
  party?: string;
  /** Of a vehicle, in place of its population's. */
  size?: Size;
}

/** A kernel density estimate: one of the points, moved by a normal error of `spread` metres. */
export interface Density {
  points: Point[];
  spread: number;
}

export interface Region extends Element {
  area: Area;
  /** Where in the area people appear or make for. */
  density?: Density;
}

interface CrowdOrigin extends Origin, Region {
  /** Seconds that each party stands before setting off. */
  delay: Range;
  /** Relative numbers of parties of one, two, three people and so on. */
  groupSizes: number[];
}

/** People who stand in an area, or along a brush stroke, at one time. */
export interface Fill extends CrowdOrigin {
  count: number;
  time: number;
}

export interface ScheduledRate extends Condition {
  from?: number;
  until?: number;
  rate: number;
}

export interface Source extends CrowdOrigin {
  /** People a second, whenever no line of the schedule applies. */
  rate: number;
  /** The first line that applies gives the rate. */
  schedule: ScheduledRate[];
  /** A Poisson process, or like clockwork. */
  arrivals: 'random' | 'even';
  from: number;
  until?: number;
  /** It stops after this many people. */
  count?: number;
}

export interface Exit extends Region {
  closed: boolean;
  /** Ids of events, any of which closes it. */
  closedDuring: string[];
}

export type Waypoint = Region;

export interface WaitingArea extends Region {
  /** Seconds. */
  duration: Range;
}

export interface Path extends Element {
  points: Point[];
  /** People keep to a lane of their own within this many metres. */
  width: number;
  /** A loop is joined at its nearest point, and an open path at its start. */
  loop: boolean;
  /** Of a loop. Left out, people go round until the run ends. */
  laps?: number;
  /** The share of parties who walk it backward. */
  backward: number;
}

/** A weighted branch. Whoever is done at `from` draws one of the routes that apply to them at that time. */
export interface Route extends Element, Condition {
  /** An agent, fill, source, waypoint, waiting area or path. */
  from: string;
  /** An exit, waypoint, waiting area or path, or NEAREST_EXIT. */
  to: string;
  weight: number;
  /** On this leg, in place of the population's. */
  speed?: Speed;
  /** Only for people of this population. */
  population?: string;
  /** Only for people who came from this agent, fill or source. */
  origin?: string;
}

/** Something that is on at marked times, such as a tram at its stop. */
export interface TimedEvent extends Element {
  times: { from: number; until: number }[];
  /** The times come round again after this many seconds. */
  every?: number;
}

/** Where roads cross, or one ends on another, there is a junction. */
export interface Road extends Element {
  /** Its middle line, before the corners are rounded. */
  points: Point[];
  /** How many lanes lead from the first point to the last, and how many back. */
  lanes: number;
  lanesBack: number;
  laneWidth: number;
  curveRadius: number;
  /** m/s. */
  speedLimit?: number;
  /** The side on which vehicles drive. */
  keep: 'right' | 'left';
  /** Otherwise people keep off it except at crosswalks. */
  crossAnywhere: boolean;
}

/** Something that belongs to the road on which it is put. */
interface Roadside extends Element {
  position: Point;
}

export interface Crosswalk extends Roadside {
  /** Metres along the road. */
  width: number;
}

/** Controls a junction, a crosswalk or a place on a road. Its times are seconds. */
export interface Light extends Roadside {
  /** For each road of a junction in turn. */
  green: number;
  amber: number;
  /** Then all vehicles have red for this long, and people cross. */
  walk: number;
  /** When a first green begins. */
  offset: number;
}

/** Vehicles that come onto the lanes on its side of a road, and leave where a road ends. */
export interface Inflow extends Roadside, Origin, Pick<Source, 'rate' | 'arrivals' | 'from' | 'until' | 'count'> {
  /** How many more are spread along the road ahead when it starts. */
  present: number;
  /** Relative numbers that go each way at a junction. */
  turns: { left: number; straight: number; right: number };
}

/** Real people, who walk their own paths among the simulated ones. */
export interface RecordedPeople {
  /** A recording's name. */
  recording: string;
  /** The share of its people to use. */
  share: number;
  /** Simulate the virtual crowd several times and keep the fewest collisions; let real people give way; or both. */
  avoidance: 'resample' | 'follow' | 'both';
  /** How many times to simulate when resampling. */
  samples: number;
  /** Whose graph and model move them when they give way. */
  population?: string;
  colour: string;
}

export interface Scenario {
  version: typeof SCENARIO_VERSION;
  /** Seconds from the first entry, for a run that is given no duration of its own. */
  duration?: number;
  /** Multiplies the rates and counts of all sources and fills. */
  busyness: number;
  backdrop?: Backdrop;
  /** With none, the ground has no edge. */
  floor: Floor[];
  obstacles: PlanObstacle[];
  /** Never empty. */
  populations: Population[];
  agents: Agent[];
  fills: Fill[];
  sources: Source[];
  exits: Exit[];
  waypoints: Waypoint[];
  waitingAreas: WaitingArea[];
  paths: Path[];
  routes: Route[];
  events: TimedEvent[];
  roads: Road[];
  crosswalks: Crosswalk[];
  lights: Light[];
  inflows: Inflow[];
  recorded?: RecordedPeople;
}

/** The scenario's lists of elements, each with the word for one of them. */
export const ELEMENT_LISTS = {
  floor: 'floor',
  obstacles: 'obstacle',
  populations: 'population',
  agents: 'agent',
  fills: 'fill',
  sources: 'source',
  exits: 'exit',
  waypoints: 'waypoint',
  waitingAreas: 'waiting area',
  paths: 'path',
  routes: 'route',
  events: 'event',
  roads: 'road',
  crosswalks: 'crosswalk',
  lights: 'light',
  inflows: 'inflow',
} as const;

export type ElementList = keyof typeof ELEMENT_LISTS;

/** Okabe and Ito's, for colour-blind readers, with a blue that shows on a dark stage. Populations take them in turn. */
export const POPULATION_COLOURS = ['#2b87d9', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442'];
