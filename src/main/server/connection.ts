import { setTimeout as sleep } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import type { Limits } from './limits.ts';
import type { Guest, LiveSession } from './live-session.ts';
import type { Lobby } from './lobby.ts';
import { Outbox } from './outbox.ts';
import {
  faultOf,
  type Fields,
  isForSession,
  readEnvelope,
  readRequest,
  Refusal,
  type Request,
  type RequestId,
  type ServerRequestType,
} from './protocol.ts';

/** Requests that may await their reply. */
const MOST_PENDING = 1000;
/** What is read from a client in a second. The rest waits on their side of the connection. */
const RATION = { messages: 5000, bytes: 2 * 2 ** 20 };
/** Of the time of the thread that all clients share, the most that one may spend on reading the project. */
const MOST_SHARE = 0.2;
const PINGS_PER_TIMEOUT = 4;

type Handlers = { [Type in ServerRequestType]: (fields: Fields<Type>) => string | Promise<string> };

/** One client: reads its requests, answers each once and in order, and notices when it has gone. */
export class Connection implements Guest {
  readonly number: number;
  readonly address: string;
  readonly outbox: Outbox;
  readonly #socket: WebSocket;
  readonly #lobby: Lobby;
  /** When the last request has been passed on, and when it has been answered. */
  #passedOn: Promise<unknown> = Promise.resolve();
  #answered: Promise<unknown> = Promise.resolve();
  #pending = 0;
  #read = { messages: 0, bytes: 0 };
  #restUntil = 0;
  #missedPings = 0;
  #isPonging = false;
  #farewell?: string;

  readonly #handlers: Handlers = {
    list: () => JSON.stringify(this.#lobby.list()),
    load: async (fields) => this.#sceneOf(await this.#lobby.load(this, fields)),
    join: async ({ session }) => this.#sceneOf(await this.#lobby.join(this, session)),
    leave: () => (this.#lobby.leave(this), '{}'),
  };

  /** `onGone` hears why, unless the client closed the connection itself. */
  constructor(
    socket: WebSocket,
    { number, address }: { number: number; address: string },
    lobby: Lobby,
    { timeout }: Limits,
    onGone: (reason?: string) => void,
  ) {
    this.number = number;
    this.address = address;
    this.outbox = new Outbox(socket, () => this.#drop('it did not read its replies'));
    this.#socket = socket;
    this.#lobby = lobby;
    const timers = [
      setInterval(() => this.#ping(timeout), (1000 * timeout) / PINGS_PER_TIMEOUT),
      setInterval(() => this.#renewRation(), 1000),
    ];
    socket.on('message', (data: Buffer) => this.#hear(data));
    socket.on('pong', (data) => this.#count(data));
    socket.on('ping', (data) => this.#pong(data));
    // The library has sent the reason, and closes the connection itself.
    socket.on('error', ({ message }) => {
      this.#farewell ??= message;
      lobby.leave(this);
    });
    socket.on('close', () => {
      for (const timer of timers) clearInterval(timer);
      lobby.leave(this);
      onGone(this.#farewell);
    });
  }

  #ping(timeout: number): void {
    if (this.#missedPings++ >= PINGS_PER_TIMEOUT) this.#drop(`it was silent for ${timeout} s`);
    else this.#socket.ping();
  }

  #drop(reason: string): void {
    this.#farewell ??= reason;
    this.#socket.terminate();
  }

  /** An excess is carried over, so that large messages cost their whole size. */
  #renewRation(): void {
    this.#read = { messages: 0, bytes: Math.max(0, this.#read.bytes - RATION.bytes) };
    if (this.#socket.isPaused) this.#missedPings = 0;
    if (this.#read.bytes < RATION.bytes) this.#socket.resume();
  }

  /** One at a time, or a client that pings and never reads would pile them up. */
  #pong(data: Buffer): void {
    this.#count(data);
    if (this.#isPonging) return;
    this.#isPonging = true;
    this.#socket.pong(data, false, () => (this.#isPonging = false));
  }

  #count(data: Buffer): void {
    this.#missedPings = 0;
    this.#read.bytes += data.length;
    if (++this.#read.messages >= RATION.messages || this.#read.bytes >= RATION.bytes) this.#socket.pause();
  }

  #hear(data: Buffer): void {
    this.#count(data);
    let id: RequestId | undefined;
    try {
      const envelope = readEnvelope(data.toString());
      id = envelope.id;
      if (this.#pending >= MOST_PENDING)
        throw new Refusal('busy', `${MOST_PENDING} of your requests await their reply; wait for those first.`);
      this.#carryOut(readRequest(envelope.body), id);
    } catch (error) {
      this.#refuse(id, error);
    }
  }

  /** A session keeps its own requests in order. One that may change the session waits for all before it, and they for it. */
  #carryOut(request: Request, id: RequestId | undefined): void {
    const result = isForSession(request)
      ? this.#passedOn.then(() => this.#session.ask(this, request))
      : this.#answered.then(() => this.#handleHere(request));
    this.#pending++;
    const answered = result
      .then(
        // The result is JSON already, which spares this thread the work on a large one.
        (json) => id !== undefined && this.outbox.post(`{"type":"reply","id":${JSON.stringify(id)},"result":${json}}`),
        (error) => this.#refuse(id, error),
      )
      .finally(() => this.#pending--);
    this.#answered = this.#answered.then(() => answered);
    if (!isForSession(request)) this.#passedOn = answered;
  }

  async #handleHere({ type, fields }: Request): Promise<string> {
    await sleep(Math.max(0, this.#restUntil - performance.now()));
    if (this.#socket.readyState !== this.#socket.OPEN) throw new Refusal('no-session', 'The connection is closed.');
    const handle = this.#handlers[type as ServerRequestType] as (fields: unknown) => string | Promise<string>;
    const start = performance.now();
    try {
      return handle(fields);
    } finally {
      this.#restUntil = start + (performance.now() - start) / MOST_SHARE;
    }
  }

  get #session(): LiveSession {
    const session = this.#lobby.sessionOf(this);
    if (session) return session;
    throw new Refusal('no-session', 'You are in no session; load a scenario or join a session first.');
  }

  #sceneOf(session: LiveSession): Promise<string> {
    return session.ask(this, { type: 'scene', fields: {} });
  }

  #refuse(id: RequestId | undefined, error: unknown): void {
    this.outbox.post(JSON.stringify({ type: 'error', id, ...faultOf(error) }));
  }
}
