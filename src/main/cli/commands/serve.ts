import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Bundle } from '../../api/bundle.ts';
import { DEFAULT_LIMITS } from '../../server/limits.ts';
import { type CommonOptions, projectCommand, wholeNumberFrom } from '../arguments.ts';
import { printResult, tell, warn } from '../output.ts';
import { toldToStop } from '../stop-signals.ts';
import { withProject } from '../with-project.ts';

interface Options extends CommonOptions {
  host?: string;
  port?: number;
  token?: string | false;
  allowOrigin?: string[];
  maxClients: number;
  maxSessions: number;
  maxAgents: number;
  maxMessage: number;
  timeout: number;
}

const MEGABYTE = 2 ** 20;

function addOrigin(text: string, origins: string[] = []): string[] {
  const origin = URL.parse(text)?.origin ?? 'null';
  if (origin === 'null') throw new InvalidArgumentError('Write it as http://localhost:8080.');
  return [...origins, origin];
}

export function serveCommand(program: Command, { workerPath }: Bundle): void {
  const { clients, sessions, agents, messageBytes, timeout } = DEFAULT_LIMITS;
  projectCommand(program, 'serve', 'serve live simulations to game engines and scripts')
    .option('--port <n>', 'the port (default: any free one)', wholeNumberFrom(0, 65_535))
    .option('--host <address>', 'listen here; 0.0.0.0 lets other computers in (default: 127.0.0.1)')
    .addOption(new Option('--token <text>', 'what clients must give (default: a random one)').env('FOOTFALL_TOKEN'))
    .option('--no-token', 'let in anyone who can reach the port')
    .option('--allow-origin <origin>', 'let in the web pages of this origin; may be repeated', addOrigin)
    .option('--max-clients <n>', 'the most clients at a time', wholeNumberFrom(1, 10_000), clients)
    .option('--max-sessions <n>', 'the most sessions, each a thread', wholeNumberFrom(1, 1000), sessions)
    .option('--max-agents <n>', 'the most agents in a session', wholeNumberFrom(1, 1e6), agents)
    .option('--max-message <megabytes>', 'the largest request', wholeNumberFrom(1, 256), messageBytes / MEGABYTE)
    .option('--timeout <seconds>', 'drop a client that is silent for this long', wholeNumberFrom(1, 86_400), timeout)
    .action((path: string, options: Options) =>
      withProject(path, async (project) => {
        const { SimulationServer } = await import('../../server/simulation-server.ts');
        const { host, port, token, allowOrigin: origins } = options;
        const limits = {
          clients: options.maxClients,
          sessions: options.maxSessions,
          agents: options.maxAgents,
          messageBytes: options.maxMessage * MEGABYTE,
          timeout: options.timeout,
        };
        const stopped = toldToStop();
        const server = await SimulationServer.start({
          project,
          workerPath,
          host,
          port,
          token,
          origins,
          limits,
          log: tell,
        });
        const status = server.status();
        if (!status.isLoopback) warn('Other computers can reach this server, and its traffic is not encrypted.');
        if (token === false)
          warn('There is no token, so anyone who can reach the port can read and run the scenarios.');
        printResult(options, { url: status.url, token: status.token ?? null }, status.url);
        tell('Connect a WebSocket client to that address. Ctrl+C stops the server.');
        await stopped;
        await server.close();
      }),
    );
}
