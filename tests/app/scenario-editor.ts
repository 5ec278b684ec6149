import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import type { Scenario } from '../../src/core/scenario/format.ts';
import { type App, expect } from './app.ts';

export async function newProject(app: App): Promise<string> {
  const path = join(app.home, 'plans.footfall');
  await app.button('New project…').click();
  await app.choose(path);
  await app.button('Scenario').click();
  return path;
}

export function tool(app: App, name: string): Promise<void> {
  return app.page.getByRole('toolbar', { name: 'Drawing tools' }).getByRole('button', { name, exact: true }).click();
}

export async function type(app: App, label: string, value: string | number): Promise<void> {
  const field = app.inspector.getByLabel(label, { exact: true }).first();
  await field.fill(String(value));
  await field.press('Enter');
}

let exports = 0;

/** The scenario as the app saves it to a file. */
export async function exported(app: App): Promise<Scenario> {
  const path = join(app.home, `export-${++exports}.json`);
  await app.page.keyboard.press('ControlOrMeta+e');
  await app.choose(path);
  await expect(app.page.getByText(`Saved export-${exports}.json`)).toBeVisible();
  return JSON.parse(readFileSync(path, 'utf8'));
}

export async function undo(app: App, label: string): Promise<void> {
  await app.page.keyboard.press('ControlOrMeta+z');
  await expect(app.page.getByText(`Undone: ${label}`)).toBeVisible();
}

export const problems = (app: App): Locator => app.inspector.getByRole('region', { name: 'Problems' });
export const preview = (app: App): Locator => app.page.getByRole('status', { name: 'Preview' });
