import { messageOf } from '../../core/input-error.ts';
import { Cancelled, notices } from './notices.svelte.ts';

/** The state of a form's action, so that a failure is shown where it happened. Make it while a component is set up. */
export class Submission {
  busy = $state(false);
  error = $state<string>();
  #isShown = true;

  constructor() {
    $effect(() => () => (this.#isShown = false));
  }

  async run(action: () => unknown): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    this.error = undefined;
    try {
      await action();
    } catch (error) {
      if (!this.#isShown) notices.report(error);
      else if (!(error instanceof Cancelled)) this.error = messageOf(error);
    } finally {
      this.busy = false;
    }
  }
}
