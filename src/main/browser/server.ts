import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { InputError } from '../../core/input-error.ts';
import type { Bundle } from '../api/bundle.ts';
import { createHandler } from '../api/handler.ts';
import { Session } from '../api/session.ts';
import { type UserFolders, userFolders } from '../files/user-folders.ts';
import { refusal } from './guard.ts';

interface Serving {
  bundle: Pick<Bundle, 'pageFolder' | 'workerPath'>;
  /** 0 takes any free port. */
  port: number;
  /** Created if it does not exist. */
  projectPath?: string;
  folders?: UserFolders;
}

export async function serveApp({
  bundle,
  port,
  projectPath,
  folders = userFolders(),
}: Serving): Promise<{ url: string; close(): Promise<void> }> {
  const session = new Session({ workerPath: bundle.workerPath, folders });
  const handler = createHandler(session, bundle.pageFolder);
  const token = randomBytes(24).toString('base64url');
  let boundPort = port;
  const guarded = (request: Request): Response | Promise<Response> =>
    refusal(request, boundPort, token) ?? handler(request);
  // No time limit on a request: a dropped video may take minutes to arrive.
  const server = createServer({ requestTimeout: 0 }, getRequestListener(guarded, { overrideGlobalObjects: false }));
  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    await session.close();
  };
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening').catch(({ code }) => {
      throw new InputError(
        `Port ${port} ${code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`}; choose another with --port.`,
      );
    });
    if (projectPath) session.open(projectPath, { create: true });
  } catch (error) {
    await close();
    throw error;
  }
  boundPort = (server.address() as AddressInfo).port;
  return { url: `http://127.0.0.1:${boundPort}/?token=${token}`, close };
}
