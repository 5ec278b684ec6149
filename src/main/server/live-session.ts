import { pathToFileURL } from 'node:url';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { Tinypool } from 'tinypool';
import { InputError } from '../../core/input-error.ts';
import type { SimulationRequest } from '../../core/simulation/staging.ts';
import type { Outbox } from './outbox.ts';
import { Refusal, type Request, type SessionRequestType } from './protocol.ts';
import type { FromThread, SessionOrder, ToThread } from './session-thread.ts';

/** Megabytes of objects. A session that needs more ends alone, where otherwise it would end the server. */
const MOST_MEMORY = 2048;

/** A client, as far as a session knows it. */
export interface Guest {
  readonly number: number;
  readonly outbox: Outbox;
}

export interface SessionLabel {
  /** Only a session with a name can be joined. */
  name?: string;
  /** Undefined for one that was given as JSON. */
  scenario?: string;
  model: string;
}

interface Waiter {
  client: number;
  resolve(result: string): void;
  reject(error: Error): void;
}

/** One simulation in a thread of its own, so that however heavy or broken it is, the others go on. */
export class LiveSession {
  readonly label: SessionLabel;
  readonly guests = new Map<number, Guest>();
  /** Rejects if the scenario cannot be run. */
  readonly ready: Promise<void>;
  /** Gives the reason, once the session is over. */
  readonly ended: Promise<InputError>;
  readonly #pool: Tinypool;
  readonly #port: MessagePort;
  readonly #waiters = new Map<number, Waiter>();
  readonly #end: (reason: InputError) => void;
  #reason?: InputError;
  #lastTicket = 0;

  constructor(label: SessionLabel, request: SimulationRequest, capacity: number, workerPath: string) {
    const ready = Promise.withResolvers<undefined>();
    const ended = Promise.withResolvers<InputError>();
    const { port1, port2: port } = new MessageChannel();
    this.label = label;
    this.ready = ready.promise;
    this.ended = ended.promise;
    this.#port = port1.on('message', (message: FromThread) =>
      message.kind === 'ready' ? ready.resolve(undefined) : this.#hear(message),
    );
    this.#end = (reason) => {
      this.#reason ??= reason;
      ready.reject(reason);
      for (const waiter of this.#waiters.values()) waiter.reject(reason);
      this.#waiters.clear();
      ended.resolve(reason);
    };
    this.#pool = new Tinypool({
      filename: pathToFileURL(workerPath).href,
      name: 'hostSession',
      minThreads: 0,
      maxThreads: 1,
      resourceLimits: { maxOldGenerationSizeMb: MOST_MEMORY },
    }).on('error', (error) => this.#crash(error));
    this.#pool.run({ request, capacity, port } satisfies SessionOrder, { transferList: [port] }).then(
      (fault: string) => this.#end(new InputError(fault)),
      (error) => this.#crash(error),
    );
  }

  /** Gives the result as JSON. */
  ask({ number: client }: Guest, request: Request<SessionRequestType>): Promise<string> {
    if (this.#reason) return Promise.reject(this.#reason);
    const ticket = ++this.#lastTicket;
    this.#port.postMessage({ kind: 'request', client, ticket, request } satisfies ToThread);
    return new Promise((resolve, reject) => this.#waiters.set(ticket, { client, resolve, reject }));
  }

  /** Their avatars go with them. */
  dismiss({ number: client }: Guest): void {
    this.guests.delete(client);
    this.#port.postMessage({ kind: 'gone', client } satisfies ToThread);
    for (const [ticket, waiter] of this.#waiters) {
      if (waiter.client !== client) continue;
      this.#waiters.delete(ticket);
      waiter.reject(new Refusal('no-session', 'You have left the session; load or join one.'));
    }
  }

  /** Stops the thread, even in the middle of a step. */
  async close(): Promise<void> {
    this.#end(new Refusal('no-session', 'The session was closed; load or join another.'));
    this.#port.close();
    await this.#pool.destroy();
  }

  #crash(error: NodeJS.ErrnoException): void {
    if (this.#reason) return;
    if (error?.code === 'ERR_WORKER_OUT_OF_MEMORY')
      return this.#end(new Refusal('limit', 'The session ran out of memory; load a smaller scenario.'));
    console.error(error);
    this.#end(new Refusal('internal', "The session crashed; load it again, and report it with the server's output."));
  }

  #hear(message: Exclude<FromThread, { kind: 'ready' }>): void {
    if (message.kind === 'answer') {
      const { ticket, result, fault } = message;
      const waiter = this.#waiters.get(ticket);
      this.#waiters.delete(ticket);
      return fault ? waiter?.reject(new Refusal(fault.code, fault.message)) : waiter?.resolve(result as string);
    }
    for (const client of message.clients) {
      const outbox = this.guests.get(client)?.outbox;
      if (message.kind === 'frame') outbox?.postFrame(message.bytes, message.isBinary);
      else outbox?.post(message.text);
    }
  }
}
