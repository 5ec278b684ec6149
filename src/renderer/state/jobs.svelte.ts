import { SvelteMap } from 'svelte/reactivity';
import { InputError } from '../../core/input-error.ts';
import type { AppEvent, Job, Started } from '../../main/api/contract.ts';
import { call } from './api.ts';
import { Cancelled } from './notices.svelte.ts';

interface Following {
  /** Aborting cancels the job. */
  signal?: AbortSignal;
  onPartial?: (partial: unknown) => void;
}

interface Follower extends Following {
  onEnd(job: Job): void;
}

class Jobs {
  readonly #known = new SvelteMap<number, Job>();
  readonly #followers = new SvelteMap<number, Follower>();
  /** A job can report before the answer that gives its id has arrived. */
  #unclaimed: { id: number; partial: unknown }[] = [];
  #starting = 0;
  readonly running = $derived([...this.#known.values()].filter(({ state }) => state === 'running'));

  hear(event: Exclude<AppEvent, { type: 'state' | 'warning' }>): void {
    if (event.type === 'job') {
      this.#known.set(event.job.id, event.job);
      if (event.job.state !== 'running') this.#followers.get(event.job.id)?.onEnd(event.job);
    } else if (this.#followers.has(event.id)) this.#followers.get(event.id)?.onPartial?.(event.partial);
    else if (this.#starting > 0) this.#unclaimed.push(event);
  }

  /** Waits for a job and gives its result. Throws `Cancelled` if it was cancelled. */
  async finish<Result>(starting: Promise<Started<Result>>, following: Following = {}): Promise<Result> {
    this.#starting++;
    const { job: id } = await starting.finally(() => this.#starting--);
    for (const early of this.#unclaimed) if (early.id === id) following.onPartial?.(early.partial);
    if (this.#starting === 0) this.#unclaimed = [];
    const cancel = (): void => this.cancel(id);
    if (following.signal?.aborted) cancel();
    following.signal?.addEventListener('abort', cancel);
    const ended = await new Promise<Job>((onEnd) => {
      const known = this.#known.get(id);
      if (known && known.state !== 'running') onEnd(known);
      else this.#followers.set(id, { ...following, onEnd });
    });
    following.signal?.removeEventListener('abort', cancel);
    this.#followers.delete(id);
    if (ended.state === 'cancelled') throw new Cancelled();
    if (ended.state === 'failed') throw new InputError(ended.error);
    return (await call('jobResult', { job: id })) as Result;
  }

  cancel(id: number): void {
    // If the back end is gone, so is the job.
    call('cancelJob', { job: id }).catch(() => undefined);
  }
}

export const jobs = new Jobs();
