import { join } from 'node:path';
import { serve } from '../support/footfall.ts';
import { addLargeCrowd, largeCrowd, watchBytes } from '../support/large-crowd.ts';
import { expect, test } from './app.ts';

test('scrubbing a long recording fetches only the part that it shows', async ({ app }) => {
  const { page } = app;
  const path = join(app.home, 'large.footfall');
  const wholeBytes = 24 * addLargeCrowd(path, 1000, 720);
  const takeBytes = watchBytes(page);
  const server = await serve(app.home, path);
  try {
    await page.goto(server.url);
    await expect(page.getByText("Too large for everyone's paths")).toBeVisible();
    const loading = page.getByText('Loading…');
    await expect(loading).toHaveCount(0);
    await page.getByRole('slider', { name: 'Timeline' }).click({ position: { x: 500, y: 8 } });
    await expect(loading).toHaveCount(0);
    const share = (await takeBytes()) / wholeBytes;
    expect(share).toBeGreaterThan(0.05);
    expect(share).toBeLessThan(0.15);

    // Whoever is drawn there is who the recording has there, and their whole path comes without anyone else's.
    const { id, x, y } = largeCrowd(1000, 720).tracks[345];
    const row = (await app.time()) / 0.4;
    const [atX, atY] = [x, y].map(
      (column) => column[Math.floor(row)] * (1 - (row % 1)) + column[Math.ceil(row)] * (row % 1),
    );
    await app.clickAt(atX, atY);
    await expect(app.inspector.getByText(`Person ${id}`)).toBeVisible();
    await expect(app.inspector.getByText('00:00.0 to 12:00.0')).toBeVisible();
    await app.inspect('large-recording');

    await page.keyboard.press('Alt+2');
    await expect(app.button('Load all 1,801,000 rows')).toBeVisible();
    await app.inspect('large-recording-in-tag');
  } finally {
    await server.stop();
  }
});
