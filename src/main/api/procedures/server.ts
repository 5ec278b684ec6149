import { z } from 'zod';
import { InputError } from '../../../core/input-error.ts';
import { procedure } from '../procedure.ts';

const choices = {
  port: z.int().min(0).max(65_535).optional(),
  token: z.string().optional(),
  isOpenToNetwork: z.boolean(),
};

export const serverProcedures = {
  serverStatus: procedure({}, ({ server }) => server?.status()),
  startServer: procedure(choices, async (session, { port, token, isOpenToNetwork }) => {
    const { SimulationServer } = await import('../../server/simulation-server.ts');
    const { project, host } = session;
    const address = isOpenToNetwork ? '0.0.0.0' : undefined;
    const server = await SimulationServer.start({ project, workerPath: host.workerPath, host: address, port, token });
    if (!session.server && project.database.open) return (session.server = server).status();
    await server.close();
    throw new InputError('The server was started or the project closed in another window; open this dialog again.');
  }),
  stopServer: procedure({}, (session) => session.stopServer()),
};
