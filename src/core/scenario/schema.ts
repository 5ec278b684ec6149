import { z } from 'zod';
import { lengthOf } from '../geometry/point.ts';
import { type KindName, KINDS } from '../trajectories/kinds.ts';
import { SCENARIO_VERSION, TOP_SPEED } from './format.ts';

/** Metres. Room for map coordinates, and for a plan in millimetres, which the checker then points out. */
const FARTHEST = 1e9;
const MOST_PEOPLE = 1e6;
const LONGEST_ROAD = 50_000;

const coordinate = z.number().min(-FARTHEST).max(FARTHEST);
const length = z.number().positive().max(FARTHEST);
const time = z.number().min(-1e10).max(1e10);
const seconds = time.min(0);
const share = z.number().min(0).max(1);
const rate = z.number().min(0).max(10_000);
const count = z.int().min(0).max(MOST_PEOPLE);
const metresPerSecond = z.number().min(0.05).max(TOP_SPEED);
const id = z.string().min(1).max(200);
const ids = z.array(id).default([]);
const colour = z.string().regex(/^#[0-9a-f]{6}$/i, 'write a colour as #rrggbb');

/** A value that may also be written in a short form. */
function orShort<Full extends z.ZodType, Short>(
  full: Full,
  isShort: (value: unknown) => value is Short,
  expand: (short: Short) => unknown,
): z.ZodType<z.output<Full>, z.input<Full> | Short> {
  const schema = z.preprocess((value) => (isShort(value) ? expand(value) : value), full);
  return schema as unknown as z.ZodType<z.output<Full>, z.input<Full> | Short>;
}

const isNumber = (value: unknown): value is number => typeof value === 'number';
const isPair = (value: unknown): value is number[] => Array.isArray(value) && value.length === 2;

const point = orShort(z.strictObject({ x: coordinate, y: coordinate }), isPair, ([x, y]) => ({ x, y }));
const line = z.array(point).min(2, 'give two points or more');
const ring = z.array(point).min(3, 'give three corners or more');

const range = orShort(
  z.strictObject({ min: seconds, max: seconds }).refine(({ min, max }) => min <= max, 'make min no more than max'),
  isNumber,
  (value) => ({ min: value, max: value }),
);

const speed = orShort(
  z.strictObject({ mean: metresPerSecond, spread: z.number().min(0).max(5).default(0) }),
  isNumber,
  (mean) => ({ mean }),
);

export const vehicleSize = z.strictObject({ length: z.number().min(0.1).max(40), width: z.number().min(0.1).max(10) });

const element = { id: id.optional(), name: z.string().max(200).optional() };
const origin = { ...element, population: id.optional() };
const condition = { during: ids, outside: ids };
const lifetime = { from: time.optional(), until: time.optional() };

const rectangle = {
  shape: z.literal('rectangle'),
  centre: point,
  width: length,
  height: length,
  angle: z.number().default(0),
};
const circle = { shape: z.literal('circle'), centre: point, radius: length };
const polygon = { shape: z.literal('polygon'), points: ring, holes: z.array(ring).optional() };
const stroke = { shape: z.literal('stroke'), points: z.array(point).min(1), radius: length };
const wall = { shape: z.literal('wall'), points: line };

const obstacle = z.discriminatedUnion('shape', [
  z.strictObject({ ...element, ...wall, ...lifetime }),
  z.strictObject({ ...element, ...rectangle, ...lifetime }),
  z.strictObject({ ...element, ...circle, ...lifetime }),
  z.strictObject({ ...element, ...polygon, ...lifetime }),
]);

const floor = orShort(
  z.strictObject({ ...element, points: ring, holes: z.array(ring).default([]) }),
  (value): value is z.input<typeof ring> => Array.isArray(value),
  (points) => ({ points }),
);

const region = {
  ...element,
  area: z.discriminatedUnion('shape', [
    z.strictObject(rectangle),
    z.strictObject(circle),
    z.strictObject(polygon),
    z.strictObject(stroke),
  ]),
  density: z
    .strictObject({ points: z.array(point).min(1), spread: z.number().min(0).max(100).default(0.2) })
    .optional(),
};

const crowdOrigin = {
  ...origin,
  ...region,
  delay: range.prefault(0),
  groupSizes: z
    .array(z.number().min(0))
    .max(20)
    .refine((weights) => weights.some((weight) => weight > 0), 'give some size a weight above 0')
    .default([1]),
};

const population = z.strictObject({
  ...element,
  kind: z.enum(Object.keys(KINDS) as KindName[]).optional(),
  size: vehicleSize.optional(),
  graph: z.string().min(1).optional(),
  model: z.string().min(1).optional(),
  settings: z.record(z.string(), z.union([z.number(), z.boolean(), z.string()])).default({}),
  speed: speed.optional(),
  mix: z.array(z.strictObject({ behaviour: z.string().min(1), share: z.number().min(0) })).optional(),
  colour: colour.optional(),
});

const agent = z.strictObject({
  ...origin,
  time: time.default(0),
  position: point,
  velocity: point.prefault([0, 0]),
  goal: point.optional(),
  delay: seconds.optional(),
  speed: metresPerSecond.optional(),
  party: id.optional(),
  size: vehicleSize.optional(),
});

const flow = {
  arrivals: z.enum(['random', 'even']).default('random'),
  from: time.default(0),
  until: time.optional(),
  count: count.optional(),
};

const source = z
  .strictObject({
    ...crowdOrigin,
    rate: rate.optional(),
    schedule: z.array(z.strictObject({ ...lifetime, ...condition, rate })).default([]),
    ...flow,
  })
  .transform((given) => ({ ...given, rate: given.rate ?? (given.schedule.length > 0 ? 0 : 0.5) }));

const path = z.strictObject({
  ...element,
  points: line,
  width: z.number().min(0).max(100).default(1),
  loop: z.boolean().default(false),
  laps: z.number().positive().max(10_000).optional(),
  backward: share.default(0),
});

const route = z.strictObject({
  ...element,
  ...condition,
  from: id,
  to: id,
  weight: z.number().min(0).default(1),
  speed: speed.optional(),
  population: id.optional(),
  origin: id.optional(),
});

const event = z.strictObject({
  ...element,
  times: z.array(
    z.strictObject({ from: time, until: time }).refine(({ from, until }) => from <= until, 'put from before until'),
  ),
  every: seconds.min(1).optional(),
});

const road = z.strictObject({
  ...element,
  points: line
    .max(500)
    .refine((points) => lengthOf(points) <= LONGEST_ROAD, `make a road at most ${LONGEST_ROAD / 1000} km long`),
  lanes: z.int().min(1).max(8).default(1),
  lanesBack: z.int().min(0).max(8).default(1),
  laneWidth: z.number().min(1).max(10).default(3.5),
  curveRadius: z.number().min(1).max(10_000).default(30),
  speedLimit: metresPerSecond.optional(),
  keep: z.enum(['right', 'left']).default('right'),
  crossAnywhere: z.boolean().default(false),
});

const crosswalk = z.strictObject({ ...element, position: point, width: z.number().min(1).max(20).default(4) });

const light = z.strictObject({
  ...element,
  position: point,
  green: z.number().min(2).max(300).default(20),
  amber: z.number().min(1).max(10).default(3),
  walk: z.number().min(0).max(300).default(12),
  offset: time.default(0),
});

const weight = z.number().min(0).max(1e6);
const inflow = z.strictObject({
  ...origin,
  ...flow,
  position: point,
  rate: rate.default(0.1),
  present: count.default(0),
  turns: z
    .strictObject({ left: weight.default(1), straight: weight.default(2), right: weight.default(1) })
    .prefault({}),
});

const backdrop = z.strictObject({
  image: id,
  origin: point.prefault([0, 0]),
  metresPerPixel: length,
  angle: z.number().default(0),
  opacity: share.default(0.6),
});

const recorded = z.strictObject({
  recording: z.string().min(1),
  share: share.default(1),
  avoidance: z.enum(['resample', 'follow', 'both']).default('follow'),
  samples: z.int().min(1).max(100).default(5),
  population: id.optional(),
  colour: colour.default('#8c8c8c'),
});

/** What users write. `parseScenario` adds the ids, names and colours that they left out. */
export const writtenScenario = z.strictObject({
  version: z
    .literal(SCENARIO_VERSION, `only version ${SCENARIO_VERSION} can be read; a later one needs a newer Footfall`)
    .default(SCENARIO_VERSION),
  duration: seconds.positive().optional(),
  busyness: z.number().min(0).max(100).default(1),
  backdrop: backdrop.optional(),
  floor: z.array(floor).default([]),
  obstacles: z.array(obstacle).default([]),
  populations: z.array(population).default([]),
  agents: z.array(agent).default([]),
  fills: z.array(z.strictObject({ ...crowdOrigin, count, time: time.default(0) })).default([]),
  sources: z.array(source).default([]),
  exits: z.array(z.strictObject({ ...region, closed: z.boolean().default(false), closedDuring: ids })).default([]),
  waypoints: z.array(z.strictObject(region)).default([]),
  waitingAreas: z.array(z.strictObject({ ...region, duration: range.prefault({ min: 5, max: 15 }) })).default([]),
  paths: z.array(path).default([]),
  routes: z.array(route).default([]),
  events: z.array(event).default([]),
  roads: z.array(road).default([]),
  crosswalks: z.array(crosswalk).default([]),
  lights: z.array(light).default([]),
  inflows: z.array(inflow).default([]),
  recorded: recorded.optional(),
});

export type WrittenScenario = z.input<typeof writtenScenario>;
