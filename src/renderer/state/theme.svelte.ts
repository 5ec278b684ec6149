import { MediaQuery } from 'svelte/reactivity';

const TOKENS = [
  'stage',
  'panel',
  'raised',
  'border',
  'grid',
  'text',
  'quiet',
  'obstacle',
  'accent',
  'accent-wash',
  'person',
  'ghost',
  'highlight',
  'danger',
] as const;

type Colours = Record<(typeof TOKENS)[number], string>;

function coloursOf(name: string): Colours {
  document.documentElement.dataset.theme = name;
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(TOKENS.map((token) => [token, style.getPropertyValue(`--${token}`).trim()])) as Colours;
}

/** The design tokens of tokens.css, for canvases. */
class Theme {
  readonly #systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  #isReversed = $state(false);
  readonly colours = $derived(coloursOf(this.#systemIsDark.current !== this.#isReversed ? 'dark' : 'light'));
  readonly palette = $derived({
    background: this.colours.stage,
    grid: this.colours.grid,
    text: this.colours.quiet,
    obstacle: this.colours.obstacle,
  });

  toggle(): void {
    this.#isReversed = !this.#isReversed;
  }
}

export const theme = new Theme();
