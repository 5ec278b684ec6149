import { untrack } from 'svelte';
import { InputError, messageOf } from '../../core/input-error.ts';
import { whyNotWhole } from '../../core/playback/sizes.ts';
import type { Item } from '../../core/project/item.ts';
import type { Scenario } from '../../core/scenario/format.ts';
import type { Recording } from '../../core/trajectories/recording.ts';
import { call } from './api.ts';
import { Cancelled } from './notices.svelte.ts';
import { project } from './project.svelte.ts';

export interface Loaded<T> {
  readonly value: T | undefined;
  readonly error: string | undefined;
  readonly loading: boolean;
  retry(): void;
}

/**
 * Loads again whenever `request`, which must be JSON, changes; undefined loads nothing. An answer to an older request
 * is never shown. Call it while a component is being set up.
 */
export function loaded<Request, T>(
  request: () => Request | undefined,
  load: (request: Request, signal: AbortSignal) => Promise<T>,
): Loaded<T> {
  let tries = $state(0);
  const json = $derived(JSON.stringify(request()));
  const key = $derived(json && `${tries} ${json}`);
  let answer = $state.raw<{ key: string; value?: T; error?: string }>();
  const current = $derived(answer?.key === key ? answer : undefined);
  $effect(() => {
    const asked = key;
    if (!asked) return;
    const abort = new AbortController();
    const settle = (outcome: { value?: T; error?: string }): void => {
      if (!abort.signal.aborted) answer = { key: asked, ...outcome };
    };
    untrack(() => load(JSON.parse(json), abort.signal)).then(
      (value) => settle({ value }),
      (error) => settle({ error: error instanceof Cancelled ? 'This was cancelled.' : messageOf(error) }),
    );
    return () => abort.abort();
  });
  return {
    get value() {
      return current?.value;
    },
    get error() {
      return current?.error;
    },
    get loading() {
      return Boolean(key) && !current;
    },
    retry: () => void tries++,
  };
}

/** What identifies an item's content in a request: a rename loads nothing again, and an edit does. */
export function versionOf(item: Item | undefined): { id: number; revision: number; groups?: number } | undefined {
  return item && { id: item.id, revision: item.revision, groups: item.digests?.groups };
}

/** Refuses one that is too large for the page to hold. */
export async function wholeRecording(id: number, signal?: AbortSignal): Promise<Recording> {
  const item = project.item(id);
  const refusal = item && whyNotWhole(item);
  if (refusal) throw new InputError(refusal);
  return call('recording', { item: id }, signal);
}

export function loadedRecording(item: () => Item | undefined): Loaded<Recording> {
  return loaded(
    () => versionOf(item()),
    ({ id }, signal) => wholeRecording(id, signal),
  );
}

/** The scenario as it was when a run was made, without its agents. Other items have none. */
export function loadedRunPlan(item: () => Item | undefined): Loaded<Scenario | undefined> {
  return loaded(
    () => {
      const run = item();
      // An older run takes its scenario's plan, for as long as that is unchanged.
      return run?.kind === 'run' ? { id: run.id, outOfDate: run.outOfDate } : undefined;
    },
    ({ id }) => call('runPlan', { item: id }),
  );
}
