import { join } from 'node:path';
import { connect } from '../support/served-crowds.ts';
import { expect, test } from './app.ts';

test('starts the simulation server, shows who is connected, and stops it with the project', async ({ app }) => {
  await app.button('New project…').click();
  await app.choose(join(app.home, 'served.footfall'));
  await expect(app.tree).toBeVisible();
  await app.command('Simulation server');
  await app.dialog.getByLabel('Token').fill('open sesame');
  await app.inspect('server-stopped');
  await app.button('Start the server').click();
  const address = app.dialog.getByRole('textbox', { name: 'Address' });
  await expect(address).toHaveValue(/^ws:\/\/127\.0\.0\.1:\d+\/v1\?token=open%20sesame$/);
  const first = await connect(await address.inputValue());
  await expect(first.ask('load', { scenario: {} })).rejects.toMatchObject({
    message: expect.stringMatching(/no graph/),
  });
  await expect(app.dialog.getByRole('row', { name: /1 at 127\.0\.0\.1/ })).toBeVisible();
  await app.button('Copy the address').click();
  await expect(app.button('Copy the address')).toHaveText('Copied');
  await app.inspect('server-running');
  await app.button('Stop the server').click();
  expect(await first.closed).toBe(1001);

  await app.button('Start the server').click();
  const second = await connect(await address.inputValue());
  await app.page.keyboard.press('Escape');
  await app.command('Close the project');
  expect(await second.closed).toBe(1001);
});
