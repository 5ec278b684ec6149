import { unpack } from '../../core/formats/packed.ts';
import { InputError } from '../../core/input-error.ts';
import type { AppEvent, InputOf, OutputOf, ProcedureName } from '../../main/api/contract.ts';

/** The browser mode's key, from the address. The desktop shell needs none. */
const token = new URLSearchParams(location.search).get('token') ?? '';

export async function request(
  route: string,
  init: RequestInit & { headers?: Record<string, string> } = {},
): Promise<Response> {
  const response = await fetch(`/api/${route}`, {
    ...init,
    headers: { ...init.headers, Authorization: `Bearer ${token}` },
  }).catch((error) => {
    throw init.signal?.aborted
      ? error
      : new InputError('Footfall is no longer running, so this was not done; start it again.');
  });
  if (!response.ok) throw new InputError((await response.json()).error);
  return response;
}

export async function call<Name extends ProcedureName>(
  name: Name,
  input: InputOf<Name>,
  signal?: AbortSignal,
): Promise<OutputOf<Name>> {
  const headers = { 'Content-Type': 'application/json', Accept: 'application/cbor' };
  const response = await request(name, { method: 'POST', headers, body: JSON.stringify(input), signal });
  return unpack(new Uint8Array(await response.arrayBuffer())) as OutputOf<Name>;
}

/** The browser connects again by itself after a break. */
export function listen(onEvent: (event: AppEvent) => void, onConnection: (connected: boolean) => void): () => void {
  const events = new EventSource(`/api/events?token=${encodeURIComponent(token)}`);
  events.onmessage = ({ data }) => onEvent(JSON.parse(data));
  events.onopen = () => onConnection(true);
  events.onerror = () => onConnection(false);
  return () => events.close();
}
