import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { InputError, messageOf } from '../../core/input-error.ts';
import { eventStream } from './event-stream.ts';
import { pageFilmRoutes } from './page-films.ts';
import { procedureRoutes } from './procedure-routes.ts';
import type { Session } from './session.ts';
import { transferRoutes } from './transfer-routes.ts';

export type Handler = (request: Request) => Response | Promise<Response>;

const HEADERS = {
  'Content-Security-Policy':
    "default-src 'self'; img-src 'self' blob: data:; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

/** The page and its API. The desktop shell and the browser mode both serve this, and it relies on neither. */
export function createHandler(session: Session, pageFolder: string): Handler {
  const pageFile = async (name: string): Promise<Response> => {
    const content = await readFile(join(pageFolder, name)).catch(() => undefined);
    if (!content) return Response.json({ error: `The app has no ${name}.` }, { status: 404 });
    return new Response(content, { headers: { 'Content-Type': getMimeType(name) ?? 'application/octet-stream' } });
  };
  return new Hono()
    .use(async (context, next) => {
      await next();
      for (const [name, value] of Object.entries(HEADERS)) context.res.headers.set(name, value);
    })
    .get('/', () => pageFile('index.html'))
    .get('/assets/:name{[\\w-][\\w.-]*}', (context) => pageFile(`assets/${context.req.param('name')}`))
    .get('/api/events', () => eventStream(session))
    .route('/api', transferRoutes(session))
    .route('/api', pageFilmRoutes())
    .route('/api', procedureRoutes(session))
    .notFound((context) => context.json({ error: 'There is no such route.' }, 404))
    .onError((thrown, context) => {
      const error = session.explain(thrown);
      if (error instanceof InputError) return context.json({ error: error.message }, 400);
      console.error(error);
      return context.json({ error: `Footfall met a fault of its own: ${messageOf(error)}` }, 500);
    }).fetch;
}
