import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, STATUS_CODES } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { hostname } from 'node:os';
import type { Duplex } from 'node:stream';
import { type ServerOptions as SocketOptions, type WebSocket, WebSocketServer } from 'ws';
import { InputError } from '../../core/input-error.ts';
import type { Project } from '../project/project.ts';
import { Connection } from './connection.ts';
import { type HouseRules, isLoopback, PATH, refusalAtDoor } from './door.ts';
import { KIND_NAMES } from './frames.ts';
import { DEFAULT_LIMITS, type Limits } from './limits.ts';
import type { SessionLabel } from './live-session.ts';
import { Lobby } from './lobby.ts';
import { PROTOCOL_VERSION } from './protocol.ts';

/** Milliseconds for the opening and for the closing handshake. */
const HANDSHAKE = { opening: 5000, closing: 1000 };
const GOING_AWAY = 1001;

export interface ServerOptions {
  project: Project;
  workerPath: string;
  host?: string;
  /** Left out, any free one. */
  port?: number;
  /** Left out, a random one. False lets in anyone who can reach the port. */
  token?: string | false;
  origins?: string[];
  limits?: Partial<Limits>;
  /** Hears who comes and goes. */
  log?: (line: string) => void;
}

export interface ServerStatus {
  /** With the token in it. */
  url: string;
  token?: string;
  isLoopback: boolean;
  sessions: number;
  clients: { number: number; address: string; session?: SessionLabel; droppedFrames: number }[];
}

/** Serves live simulations of a project's scenarios over WebSocket. It only reads the project. */
export class SimulationServer {
  readonly #http: Server;
  readonly #sockets: WebSocketServer;
  readonly #rules: HouseRules;
  readonly #limits: Limits;
  readonly #lobby: Lobby;
  readonly #connections = new Set<Connection>();
  readonly #log?: (line: string) => void;
  #url = '';
  #lastNumber = 0;

  static async start(options: ServerOptions): Promise<SimulationServer> {
    const server = new SimulationServer(options);
    await server.#listen(options.port ?? 0);
    return server;
  }

  private constructor({ project, workerPath, host = '127.0.0.1', token, origins = [], limits, log }: ServerOptions) {
    if (token === '') throw new InputError('The token is empty; give some text, or leave it out to get a random one.');
    if (host === '') throw new InputError('The host is empty; give an address of this computer, such as 127.0.0.1.');
    this.#rules = {
      host,
      origins,
      token: token === false ? undefined : (token ?? randomBytes(24).toString('base64url')),
    };
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
    this.#lobby = new Lobby(project, workerPath, this.#limits);
    this.#log = log;
    this.#sockets = new WebSocketServer({
      noServer: true,
      autoPong: false,
      maxPayload: this.#limits.messageBytes,
      // So that a burst from one client takes turns with the messages of the others.
      allowSynchronousEvents: false,
      closeTimeout: HANDSHAKE.closing,
    } as SocketOptions);
    const patience = {
      headersTimeout: HANDSHAKE.opening,
      requestTimeout: HANDSHAKE.opening,
      connectionsCheckingInterval: HANDSHAKE.opening,
    };
    this.#http = createServer(patience, (request, response) => {
      const { status, error } = refusalAtDoor(request, this.#rules) ?? {
        status: 426,
        error: 'This is a WebSocket server; connect with a WebSocket client.',
      };
      response
        .writeHead(status, { 'Content-Type': 'application/json', Connection: 'close' })
        .end(JSON.stringify({ error }));
    });
    this.#http.on('upgrade', (request, socket, head) => this.#answerDoor(request, socket, head));
  }

  status(): ServerStatus {
    return {
      url: this.#url,
      token: this.#rules.token,
      isLoopback: isLoopback(this.#rules.host),
      sessions: this.#lobby.sessionCount,
      clients: [...this.#connections].map((connection) => ({
        number: connection.number,
        address: connection.address,
        session: this.#lobby.sessionOf(connection)?.label,
        droppedFrames: connection.outbox.droppedFrames,
      })),
    };
  }

  /** Nothing reads the project once this has been called. */
  async close(): Promise<void> {
    this.#http.close();
    this.#http.closeAllConnections();
    for (const socket of this.#sockets.clients) socket.close(GOING_AWAY, 'The server has stopped.');
    await Promise.all([new Promise((done) => this.#sockets.close(done)), this.#lobby.close()]);
  }

  async #listen(port: number): Promise<void> {
    const { host, token } = this.#rules;
    await once(this.#http.listen(port, host), 'listening').catch(({ code }) => {
      if (code === 'EADDRINUSE') throw new InputError(`Port ${port} is in use; choose another.`);
      throw new InputError(`Port ${port} of ${host} cannot be used (${code}); choose another port or host.`);
    });
    // Such as running out of file handles, which passes.
    this.#http.on('error', ({ message }) => this.#log?.(`A connection failed: ${message}.`));
    const name = ['0.0.0.0', '::'].includes(host) ? hostname() : isIPv6(host) ? `[${host}]` : host;
    const query = token === undefined ? '' : `?token=${encodeURIComponent(token)}`;
    this.#url = `ws://${name}:${(this.#http.address() as AddressInfo).port}${PATH}${query}`;
  }

  #answerDoor(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { clients } = this.#limits;
    const full = {
      status: 503,
      error: `The server has its ${clients} clients; try later, or give it a higher --max-clients.`,
    };
    const refusal = refusalAtDoor(request, this.#rules) ?? (this.#connections.size >= clients ? full : undefined);
    const address = request.socket.remoteAddress ?? '';
    if (!refusal) return this.#sockets.handleUpgrade(request, socket, head, (opened) => this.#welcome(opened, address));
    // Engines seldom show the body of a refusal.
    this.#log?.(`Refused ${address}: ${refusal.error}`);
    const body = JSON.stringify({ error: refusal.error });
    const lines = [
      `HTTP/1.1 ${refusal.status} ${STATUS_CODES[refusal.status]}`,
      'Connection: close',
      'Content-Type: application/json',
      `Content-Length: ${Buffer.byteLength(body)}`,
    ];
    socket.on('error', () => socket.destroy()).end(`${lines.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
  }

  #welcome(socket: WebSocket, address: string): void {
    const number = ++this.#lastNumber;
    const connection = new Connection(socket, { number, address }, this.#lobby, this.#limits, (reason) => {
      this.#connections.delete(connection);
      this.#log?.(reason ? `Client ${number} was dropped: ${reason}.` : `Client ${number} left.`);
    });
    this.#connections.add(connection);
    this.#log?.(`Client ${number} connected from ${address}.`);
    const hello = {
      type: 'hello',
      protocol: PROTOCOL_VERSION,
      client: number,
      kinds: KIND_NAMES,
      limits: this.#limits,
    };
    connection.outbox.post(JSON.stringify(hello));
  }
}
