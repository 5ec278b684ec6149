import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { isToken } from '../browser/guard.ts';
import { PROTOCOL_VERSION } from './protocol.ts';

export const PATH = `/v${PROTOCOL_VERSION}`;

export interface HouseRules {
  /** The address that the server listens on. */
  host: string;
  /** Undefined lets in anyone who can reach the port. */
  token?: string;
  /** Web pages that may connect, such as http://localhost:8080. */
  origins: readonly string[];
}

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));
}

/**
 * Any page in the user's browser can open a WebSocket to any port, but has to name its origin. Some engines name one
 * too: the server's own, or a bare host, which no browser sends. Gives the refusal, if there is one.
 */
export function refusalAtDoor(
  { url = '', headers }: { url?: string; headers: IncomingHttpHeaders },
  rules: HouseRules,
): { status: number; error: string } | undefined {
  const { host = '', origin, authorization } = headers;
  const hostName = host.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
  if (isLoopback(rules.host) && !isLoopback(hostName))
    return { status: 403, error: 'This server answers only at its loopback address.' };
  // Any other name could be an attacker's, pointed at this machine.
  const isOwn = origin === `http://${host}` && (isLoopback(hostName) || isIP(hostName) > 0);
  const isPage = origin !== undefined && (origin === 'null' || origin.includes('://'));
  if (isPage && !isOwn && !rules.origins.includes(origin))
    return { status: 403, error: 'Web pages may not use this server; start it with --allow-origin to let one in.' };

  const address = URL.parse(url, 'ws://localhost');
  const given = authorization?.replace(/^Bearer /, '') ?? address?.searchParams.get('token') ?? '';
  if (rules.token !== undefined && !isToken(given, rules.token))
    return {
      status: 401,
      error: 'The token is missing or old; use the whole address that the server gave when it started.',
    };
  if (address?.pathname !== PATH)
    return {
      status: 404,
      error: `This server speaks version ${PROTOCOL_VERSION} of the protocol; connect to ${PATH}.`,
    };
  return undefined;
}
