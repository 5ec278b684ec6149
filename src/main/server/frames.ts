import type { Sighting } from '../../core/simulation/live/lookout.ts';
import { type KindName, KINDS } from '../../core/trajectories/kinds.ts';

export const KIND_NAMES = Object.keys(KINDS) as KindName[];

const HEADER_BYTES = 24;
const RECORD_BYTES = 48;

export interface Frame {
  step: number;
  time: number;
  agents: Sighting[];
}

/** To a tenth of a millimetre, which halves the text. */
const rounded = (value: number): number => Math.round(value * 1e4) / 1e4;

function jsonFrame({ step, time, agents }: Frame): Uint8Array {
  const shortened = agents.map((agent) => ({
    ...agent,
    x: rounded(agent.x),
    y: rounded(agent.y),
    vx: rounded(agent.vx),
    vy: rounded(agent.vy),
    heading: rounded(agent.heading),
  }));
  return new TextEncoder().encode(JSON.stringify({ type: 'frame', step, time, agents: shortened }));
}

/** Little-endian: a header, a record for each agent, and then their ids in UTF-8. */
function binaryFrame({ step, time, agents }: Frame, populations: readonly string[]): Uint8Array {
  let idAt = HEADER_BYTES + agents.length * RECORD_BYTES;
  const bytes = Buffer.alloc(agents.reduce((sum, { id }) => sum + Buffer.byteLength(id), idAt));
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  view.setFloat64(0, time, true);
  view.setFloat64(8, step, true);
  view.setUint32(16, agents.length, true);
  view.setUint32(20, RECORD_BYTES, true);
  agents.forEach(({ id, population, kind, x, y, vx, vy, heading, length, width }, index) => {
    const at = HEADER_BYTES + index * RECORD_BYTES;
    const idBytes = bytes.write(id, idAt);
    idAt += idBytes;
    view.setFloat64(at, x, true);
    view.setFloat64(at + 8, y, true);
    [vx, vy, heading, length, width].forEach((value, i) => view.setFloat32(at + 16 + 4 * i, value, true));
    view.setUint32(at + 36, KIND_NAMES.indexOf(kind), true);
    view.setUint32(at + 40, populations.indexOf(population), true);
    view.setUint32(at + 44, idBytes, true);
  });
  return bytes;
}

/** Each frame holds everyone, so that any number of them can be dropped. */
export const frameFormats = { json: jsonFrame, binary: binaryFrame };

export type FrameFormat = keyof typeof frameFormats;
