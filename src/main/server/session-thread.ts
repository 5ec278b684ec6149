// What runs in a session's own thread: the simulation, its clock, and the encoding of all that it sends.
import { setImmediate as letMessagesIn } from 'node:timers/promises';
import type { MessagePort } from 'node:worker_threads';
import { InputError } from '../../core/input-error.ts';
import { RECORDED } from '../../core/simulation/cast.ts';
import { LiveRun } from '../../core/simulation/live/live-run.ts';
import { AVATARS } from '../../core/simulation/live/lookout.ts';
import type { SimulationRequest } from '../../core/simulation/staging.ts';
import { aspectAt } from '../../core/traffic/signals.ts';
import { type Lamp, surfaceOf } from '../../core/traffic/road-surface.ts';
import { type FrameFormat, frameFormats } from './frames.ts';
import { Metronome } from './metronome.ts';
import { type Fault, faultOf, type Fields, Refusal, type Request, type SessionRequestType } from './protocol.ts';

/** Milliseconds between frames, at least, of a session that goes faster than any screen. */
const FRAME_INTERVAL = 15;
const MOST_AVATARS = 64;
const MOST_STUCK_IDS = 100;

export interface SessionOrder {
  request: SimulationRequest;
  capacity: number;
  port: MessagePort;
}

export type ToThread =
  | { kind: 'request'; client: number; ticket: number; request: Request<SessionRequestType> }
  | { kind: 'gone'; client: number };

export type FromThread =
  | { kind: 'ready' }
  /** `result` is JSON. */
  | { kind: 'answer'; ticket: number; result?: string; fault?: Fault }
  | { kind: 'frame'; clients: number[]; bytes: Uint8Array; isBinary: boolean }
  | { kind: 'event'; clients: number[]; text: string };

interface Member {
  client: number;
  /** Undefined unless they watch. */
  format?: FrameFormat;
  avatars: Set<string>;
  /** Their requests are carried out in order, and another's need not wait for them. */
  turn: Promise<void>;
}

type Handlers = { [Type in SessionRequestType]: (fields: Fields<Type>, member: Member) => object | Promise<object> };

/** Gives the fault in a scenario that cannot be run, and otherwise never returns. A failed step ends the session. */
export async function hostSession({ request, capacity, port }: SessionOrder): Promise<string> {
  let run: LiveRun;
  try {
    run = new LiveRun(request, capacity);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return new Promise((end, crash) => {
    const onFailure = (error: unknown): void => (error instanceof InputError ? end(error.message) : crash(error));
    const host = new SessionHost(run, (message) => port.postMessage(message), onFailure);
    port.on('message', (message: ToThread) => host.hear(message));
    port.postMessage({ kind: 'ready' } satisfies FromThread);
  });
}

class SessionHost {
  readonly #run: LiveRun;
  readonly #send: (message: FromThread) => void;
  readonly #onFailure: (error: unknown) => void;
  readonly #populations: string[];
  readonly #lamps: Lamp[];
  readonly #members = new Map<number, Member>();
  readonly #metronome = new Metronome(() => this.#step(false));
  /** Times real time; 0 while it is paused. */
  #speed = 0;
  #lastFrame = -Infinity;
  #lastAspects = '';
  #hasFailed = false;

  readonly #handlers: Handlers = {
    scene: () => {
      const { scenario, seed } = this.#run.staging;
      const { stepLength } = this.#run;
      const lights = this.#lamps.map(({ x, y, heading, line }) => ({ x, y, heading, line }));
      return { ...this.#moment, stepLength, seed, populations: this.#populations, lights, scenario };
    },
    status: () => {
      const { stuck, ...census } = this.#run.census;
      const speed = this.#speed;
      const actualSpeed = speed && (1000 * this.#run.stepLength) / this.#metronome.measured;
      return { ...this.#moment, speed, actualSpeed, ...census, stuck: stuck.slice(0, MOST_STUCK_IDS) };
    },
    step: async ({ count }, { client }) => {
      if (this.#speed > 0)
        throw new Refusal('conflict', 'The session is running by itself; pause it before you step it.');
      for (let left = count; left > 0 && this.#members.has(client); left--) {
        this.#step(left === 1);
        if (left > 1) await letMessagesIn();
      }
      return this.#moment;
    },
    run: ({ speed }) => {
      this.#metronome.start((1000 * this.#run.stepLength) / speed);
      return this.#setSpeed(speed);
    },
    pause: () => {
      this.#metronome.stop();
      this.#broadcastFrame();
      return this.#setSpeed(0);
    },
    watch: ({ format }, member) => {
      member.format = format;
      if (this.#lamps.length > 0) this.#announce(this.#lights, [member]);
      return this.#handlers.frame({ format }, member);
    },
    unwatch: (_, member) => {
      member.format = undefined;
      return {};
    },
    frame: ({ format }, member) => {
      this.#sendFrame(format, [member]);
      return this.#moment;
    },
    add: ({ agents }) => ({ agents: this.#run.add(agents) }),
    spawn: ({ source, count }) => ({ agents: this.#run.sendFor(source, count) }),
    remove: ({ agents }, member) => {
      for (const id of agents) this.#checkOwner(id, member);
      this.#run.remove(agents);
      for (const id of agents) member.avatars.delete(id);
      return {};
    },
    goal: ({ agents, ...errand }) => {
      this.#run.redirect(agents, errand);
      return {};
    },
    addAvatar: ({ avatar: id, ...rest }, { avatars }) => {
      if (avatars.size >= MOST_AVATARS)
        throw new Refusal('limit', `A client can have ${MOST_AVATARS} avatars; remove one first.`);
      const avatar = this.#run.addAvatar({ id, ...rest });
      avatars.add(avatar);
      return { avatar };
    },
    moveAvatar: ({ avatar, ...pose }, member) => {
      this.#checkOwner(avatar, member);
      this.#run.moveAvatar(avatar, pose);
      return {};
    },
  };

  constructor(run: LiveRun, send: (message: FromThread) => void, onFailure: (error: unknown) => void) {
    this.#run = run;
    this.#send = send;
    this.#onFailure = onFailure;
    this.#populations = [...run.staging.scenario.populations.map(({ id }) => id), RECORDED, AVATARS];
    this.#lamps = surfaceOf(run.staging.scenario).lamps;
    this.#lastAspects = this.#lights.aspects.join();
  }

  hear(message: ToThread): void {
    const { client } = message;
    const member = this.#members.get(client) ?? { client, avatars: new Set(), turn: Promise.resolve() };
    if (message.kind === 'gone') {
      this.#members.delete(client);
      return this.#run.remove([...member.avatars]);
    }
    this.#members.set(client, member);
    member.turn = member.turn.then(async () => {
      if (this.#members.get(client) !== member) return;
      const answer = await this.#answer(message.request, member);
      // The end of the thread answers for a session that has failed.
      if (!this.#hasFailed) this.#send({ kind: 'answer', ticket: message.ticket, ...answer });
    });
  }

  async #answer(
    { type, fields }: Request<SessionRequestType>,
    member: Member,
  ): Promise<{ result: string } | { fault: Fault }> {
    const handle = this.#handlers[type] as (fields: unknown, member: Member) => object;
    try {
      return { result: JSON.stringify(await handle(fields, member)) };
    } catch (error) {
      return { fault: faultOf(error) };
    }
  }

  get #moment(): { step: number; time: number } {
    return { step: this.#run.steps, time: this.#run.time };
  }

  get #lights(): { type: 'lights'; aspects: string[] } {
    const aspects = this.#lamps.map(({ signal, phase }) => aspectAt(signal, phase, this.#run.time));
    return { type: 'lights', ...this.#moment, aspects };
  }

  #checkOwner(id: string, member: Member): void {
    for (const other of this.#members.values()) {
      if (other !== member && other.avatars.has(id))
        throw new Refusal('forbidden', `The avatar "${id}" is another client's; add one of your own.`);
    }
  }

  #step(isAwaited: boolean): void {
    if (this.#hasFailed) return;
    try {
      const agents = this.#run.step();
      if (agents.length > 0) this.#announce({ type: 'arrived', ...this.#moment, agents });
      const lights = this.#lights;
      if (lights.aspects.join() !== this.#lastAspects) this.#announce(lights);
      this.#lastAspects = lights.aspects.join();
      if (isAwaited || performance.now() - this.#lastFrame >= FRAME_INTERVAL) this.#broadcastFrame();
    } catch (error) {
      this.#hasFailed = true;
      this.#onFailure(error);
    }
  }

  #setSpeed(speed: number): object {
    this.#speed = speed;
    this.#announce({ type: 'clock', ...this.#moment, speed });
    return this.#moment;
  }

  get #watchers(): Member[] {
    return [...this.#members.values()].filter(({ format }) => format);
  }

  #announce(event: object, members = this.#watchers): void {
    const clients = members.map(({ client }) => client);
    if (clients.length > 0) this.#send({ kind: 'event', clients, text: JSON.stringify(event) });
  }

  #broadcastFrame(): void {
    for (const [format, members] of Map.groupBy(this.#watchers, ({ format }) => format as FrameFormat))
      this.#sendFrame(format, members);
    this.#lastFrame = performance.now();
  }

  #sendFrame(format: FrameFormat, members: Member[]): void {
    const bytes = frameFormats[format]({ ...this.#moment, agents: this.#run.sightings() }, this.#populations);
    this.#send({ kind: 'frame', clients: members.map(({ client }) => client), bytes, isBinary: format === 'binary' });
  }
}
