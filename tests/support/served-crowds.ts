import { once } from 'node:events';
import { type ClientOptions, WebSocket } from 'ws';
import { box } from '../../src/core/scenario/presets/preset.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { rectangle } from './scenario-plans.ts';

export function corridor(source: Partial<NonNullable<WrittenScenario['sources']>[number]> = {}): WrittenScenario {
  return {
    floor: [rectangle(0, -3, 20, 3)],
    sources: [{ id: 'west', area: box(1, 0, 1, 4), rate: 1, ...source }],
    exits: [{ id: 'east', area: box(19, 0, 1, 6) }],
  };
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Tests read the wire as a client does, without our types.
type Message = any;

/** Reads a binary frame by the table in docs/server.md. */
function readBinary(bytes: Buffer): Message {
  const [count, size] = [bytes.readUInt32LE(16), bytes.readUInt32LE(20)];
  let idAt = 24 + count * size;
  const agents = Array.from({ length: count }, (_, index) => {
    const record = bytes.subarray(24 + index * size);
    const [vx, vy, heading, length, width] = [16, 20, 24, 28, 32].map((at) => record.readFloatLE(at));
    const [kind, population, idBytes] = [36, 40, 44].map((at) => record.readUInt32LE(at));
    const id = bytes.toString('utf8', idAt, (idAt += idBytes));
    return {
      id,
      x: record.readDoubleLE(0),
      y: record.readDoubleLE(8),
      vx,
      vy,
      heading,
      length,
      width,
      kind,
      population,
    };
  });
  return { type: 'frame', time: bytes.readDoubleLE(0), step: bytes.readDoubleLE(8), agents };
}

/** A client of the simulation server that keeps all it hears. */
export async function connect(url: string, options?: ClientOptions) {
  const socket = new WebSocket(url, options);
  const heard: Message[] = [];
  const waiting = new Map<number, (message: Message) => void>();
  let lastId = 0;
  socket.on('message', (data: Buffer, isBinary) => {
    const message = isBinary ? readBinary(data) : JSON.parse(data.toString());
    heard.push(message);
    waiting.get(message.id)?.(message);
  });
  const closed = new Promise<number>((resolve) => socket.on('close', resolve));
  await once(socket, 'message');
  socket.on('error', () => undefined);
  return {
    socket,
    heard,
    closed,
    all: (type: string): Message[] => heard.filter((message) => message.type === type),
    /** Rejects with the server's error message, which has a `code`. */
    ask: (type: string, fields: object = {}): Promise<Message> =>
      new Promise((resolve, reject) => {
        waiting.set(++lastId, (message) => (message.type === 'reply' ? resolve(message.result) : reject(message)));
        socket.send(JSON.stringify({ id: lastId, type, ...fields }));
      }),
  };
}

export type Client = Awaited<ReturnType<typeof connect>>;
