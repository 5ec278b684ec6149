// What clients may ask. docs/server.md describes it, and a change that would break a client needs a new version.
import { z } from 'zod';
import { InputError } from '../../core/input-error.ts';
import { type KindName, KINDS } from '../../core/trajectories/kinds.ts';

export const PROTOCOL_VERSION = 1;

export type FaultCode =
  'malformed' | 'invalid' | 'no-session' | 'conflict' | 'forbidden' | 'limit' | 'busy' | 'internal';

/** A refusal that a script can tell from others by its code. Any other `InputError` is `invalid`. */
export class Refusal extends InputError {
  readonly code: FaultCode;

  constructor(code: FaultCode, message: string) {
    super(message);
    this.code = code;
  }
}

export interface Fault {
  code: FaultCode;
  message: string;
}

export function faultOf(error: unknown): Fault {
  if (error instanceof InputError)
    return { code: error instanceof Refusal ? error.code : 'invalid', message: error.message };
  console.error(error);
  return { code: 'internal', message: "The server failed at this request; report it with the server's output." };
}

function vector(most: number): z.ZodType<{ x: number; y: number }> {
  const part = z.number().min(-most).max(most);
  const fromPair = (value: unknown): unknown =>
    Array.isArray(value) && value.length === 2 ? { x: value[0], y: value[1] } : value;
  return z.preprocess(fromPair, z.strictObject({ x: part, y: part }));
}

const name = z.string().min(1).max(200);
const point = vector(1e9);
const metres = z.number().min(0.2).max(30);
const errand = {
  goal: z.union([name, point], 'give a point or the id of a place').optional(),
  stay: z.boolean().optional(),
  speed: z.number().min(0.05).max(10).optional(),
};
const pose = { position: point.optional(), velocity: vector(70).optional(), heading: z.number().optional() };
const newcomer = z.strictObject({
  ...errand,
  id: name.optional(),
  position: point,
  velocity: vector(10).optional(),
  population: name.optional(),
  party: name.optional(),
});
const ids = z.array(name).min(1);
const format = z.enum(['json', 'binary']).default('json');

/** Answered by the server itself. */
const serverRequests = {
  list: z.strictObject({}),
  load: z.strictObject({
    scenario: z.union([name, z.record(z.string(), z.unknown())], "give a scenario's name, or a scenario as an object"),
    examples: name.optional(),
    model: name.optional(),
    seed: z.uint32().optional(),
    settings: z.record(z.string(), z.unknown()).optional(),
    session: name.optional(),
  }),
  join: z.strictObject({ session: name }),
  leave: z.strictObject({}),
};

/** Answered by the thread of the client's session. */
const sessionRequests = {
  scene: z.strictObject({}),
  status: z.strictObject({}),
  step: z.strictObject({ count: z.int().min(1).max(100_000).default(1) }),
  run: z.strictObject({ speed: z.number().min(0.01).max(1000).default(1) }),
  pause: z.strictObject({}),
  watch: z.strictObject({ format }),
  unwatch: z.strictObject({}),
  frame: z.strictObject({ format }),
  add: z.strictObject({ agents: z.array(newcomer).min(1) }),
  spawn: z.strictObject({ source: name, count: z.int().min(1).default(1) }),
  remove: z.strictObject({ agents: ids }),
  goal: z.strictObject({ agents: ids, ...errand }),
  addAvatar: z.strictObject({
    ...pose,
    avatar: name.optional(),
    position: point,
    kind: z.enum(Object.keys(KINDS) as KindName[]).optional(),
    size: z.strictObject({ length: metres, width: metres }).optional(),
  }),
  moveAvatar: z.strictObject({ avatar: name, ...pose }),
};

const requests = { ...serverRequests, ...sessionRequests };

export type ServerRequestType = keyof typeof serverRequests;
export type SessionRequestType = keyof typeof sessionRequests;
export type RequestType = keyof typeof requests;
export type Fields<Type extends RequestType> = z.output<(typeof requests)[Type]>;
export type Request<Type extends RequestType = RequestType> = { type: Type; fields: Fields<Type> };
export type RequestId = string | number;

export function isForSession(request: Request): request is Request<SessionRequestType> {
  return Object.hasOwn(sessionRequests, request.type);
}

/** The id comes first and by itself, so that whatever else is wrong can be reported under it. */
export function readEnvelope(text: string): { id?: RequestId; body: Record<string, unknown> } {
  let message: unknown;
  try {
    message = JSON.parse(text);
  } catch {
    throw new Refusal('malformed', 'The message is not JSON; send one object such as {"id": 1, "type": "list"}.');
  }
  if (typeof message !== 'object' || message === null || Array.isArray(message))
    throw new Refusal('malformed', 'The message is not an object; send one such as {"id": 1, "type": "list"}.');
  const { id, ...body } = message as Record<string, unknown>;
  if (id === undefined || typeof id === 'number' || (typeof id === 'string' && id.length <= 200)) return { id, body };
  throw new Refusal('malformed', 'The id is neither a number nor a short text; give one of those, or none.');
}

export function readRequest({ type, ...given }: Record<string, unknown>): Request {
  if (typeof type !== 'string' || !Object.hasOwn(requests, type))
    throw new Refusal('malformed', `The request has no known type; choose from ${Object.keys(requests).join(', ')}.`);
  const parsed = requests[type as RequestType].safeParse(given);
  if (parsed.success) return { type: type as RequestType, fields: parsed.data };
  const [{ path, message }] = parsed.error.issues;
  throw new Refusal('malformed', `Check ${path.join('.') || `the fields of "${type}"`}: ${message.slice(0, 200)}.`);
}
