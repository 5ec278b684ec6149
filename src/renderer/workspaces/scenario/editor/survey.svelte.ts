import type { Point } from '../../../../core/geometry/point.ts';
import { messageOf } from '../../../../core/input-error.ts';
import type { Problem } from '../../../../core/scenario/check.ts';
import { call } from '../../../state/api.ts';
import { jobs } from '../../../state/jobs.svelte.ts';
import { Cancelled } from '../../../state/notices.svelte.ts';

interface Request {
  item: number;
  revision: number;
  seed: number;
}

/** What the checker last found. It checks one revision at a time, and then goes on to the latest. */
export class Survey {
  problems = $state.raw<Problem[]>();
  /** Where the people of each fill stand. */
  standing = $state.raw<[fill: string, places: Point[]][]>([]);
  #wanted: Request | undefined;
  #isBusy = false;

  /** Make it while a component is set up. */
  constructor(request: () => Request) {
    $effect(() => {
      this.#wanted = request();
      if (!this.#isBusy) void this.#work();
      return () => (this.#wanted = undefined);
    });
  }

  async #work(): Promise<void> {
    this.#isBusy = true;
    for (let request; (request = this.#wanted);) {
      this.#wanted = undefined;
      try {
        ({ problems: this.problems, standing: this.standing } = await jobs.finish(call('surveyScenario', request)));
      } catch (error) {
        const sentence =
          error instanceof Cancelled ? 'The check was cancelled; the next edit starts it again.' : messageOf(error);
        this.problems = [{ severity: 'warning', sentence }];
      }
    }
    this.#isBusy = false;
  }
}
