import { createHash, timingSafeEqual } from 'node:crypto';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Takes as long whatever was given, so that timing tells nothing of the token. */
export function isToken(given: string, token: string): boolean {
  return timingSafeEqual(digest(given), digest(token));
}

/**
 * Any page in the user's browser can send requests to a loopback port. The host check stops DNS rebinding, the origin
 * check stops other pages, and the token stops other users of the machine. Gives the refusal, if there is one.
 */
export function refusal(request: Request, port: number, token: string): Response | undefined {
  const refuse = (status: number, error: string): Response => Response.json({ error }, { status });
  const host = request.headers.get('Host') ?? '';
  const suffix = port === 80 ? '' : `:${port}`;
  if (host !== `127.0.0.1${suffix}` && host !== `localhost${suffix}`)
    return refuse(403, 'Footfall answers only at its loopback address.');
  const origin = request.headers.get('Origin');
  if (origin !== null && origin !== `http://${host}`) return refuse(403, 'Footfall answers only its own page.');

  const url = new URL(request.url);
  // Scripts, styles and fonts are the same for everyone, and a browser fetches them without the token.
  if (request.method === 'GET' && /^\/assets\/[\w.-]+$/.test(url.pathname)) return undefined;
  const given = request.headers.get('Authorization')?.replace(/^Bearer /, '') ?? url.searchParams.get('token') ?? '';
  if (isToken(given, token)) return undefined;
  return refuse(401, 'The token is missing or old; open the whole address that Footfall printed when it started.');
}
