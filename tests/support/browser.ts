import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** A setting, then Chromium or Chrome on PATH, then Playwright's own, then the one that comes inside an npm package. */
async function chromiumPath(): Promise<string> {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  const found =
    process.env.FOOTFALL_CHROMIUM ?? [...onPath, chromium.executablePath()].find((path) => existsSync(path));
  if (found) return found;
  if (process.platform !== 'linux')
    throw new Error('No Chromium was found; run "npx playwright install chromium", or set FOOTFALL_CHROMIUM.');
  // The package unpacks the system libraries that its browser needs only when it believes that it runs on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs22.x';
  return (await import('@sparticuz/chromium')).default.executablePath();
}

export async function launchBrowser() {
  const args = [
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--enable-unsafe-swiftshader',
  ];
  return chromium.launch({ executablePath: await chromiumPath(), args });
}
