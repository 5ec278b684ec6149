import type { Settings } from '../../../../core/parameters.ts';

/** The Compare view's choices, which last while another view is shown. */
class Comparing {
  page = $state<'Overview' | 'Maps' | 'Flow'>('Overview');
  settings = $state.raw<Settings>({});
}

export const comparing = new Comparing();
