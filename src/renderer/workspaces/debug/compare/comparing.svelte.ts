import type { Settings } from '../../../../core/parameters.ts';

/** The Compare view's choices, which last while another view is shown. */
class Comparing {
  page = $state<'Overview' | 'Maps' | 'Flow'>('Overview');
  settings = $state.raw<Settings>({});
  /** By the project's path: the ids of what is compared besides the selected item. */
  added = $state<Record<string, number[] | undefined>>({});
}

export const comparing = new Comparing();
