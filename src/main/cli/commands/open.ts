import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../../../core/input-error.ts';
import type { Bundle } from '../../api/bundle.ts';
import { wholeNumberFrom } from '../arguments.ts';
import { startDesktop } from '../desktop-launch.ts';
import { printResult, tell } from '../output.ts';
import { toldToStop } from '../stop-signals.ts';

interface Options {
  browser?: boolean;
  port?: number;
  open: boolean;
  json?: boolean;
}

export function openCommand(program: Command, bundle: Bundle): void {
  program
    .argument('[project]', 'a .footfall file to open in the app')
    .option('--browser', 'serve the app on a loopback port, in place of the desktop window')
    .option('--port <n>', 'that port (default: any free one)', wholeNumberFrom(0, 65_535))
    .option('--no-open', 'only print the address; do not start a browser')
    .option('--json', 'print the address as JSON')
    .action(async (path: string | undefined, options: Options) => {
      if (path !== undefined && !/\.footfall$/i.test(path) && !existsSync(path)) {
        throw new InputError(`"${path}" is neither a command nor a .footfall file; see "footfall --help".`);
      }
      if (!options.browser && options.port === undefined) {
        const obstacle = await startDesktop(bundle, path);
        if (!obstacle) return;
        tell(`The desktop window is not available (${obstacle}), so the app is served for a browser.`);
      }
      const { serveApp } = await import('../../browser/server.ts');
      const served = await serveApp({ bundle, projectPath: path, port: options.port ?? 0 });
      void toldToStop().then(() => served.close().finally(() => process.exit()));
      printResult(options, { url: served.url }, served.url);
      tell('Open that address in a browser. Ctrl+C stops the app.');
      if (options.open && process.stdout.isTTY) {
        const { default: open } = await import('open');
        // The address is printed above, so a machine without a browser loses nothing.
        await open(served.url).catch(() => undefined);
      }
    });
}
