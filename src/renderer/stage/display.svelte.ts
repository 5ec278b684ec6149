/** What is drawn besides the people themselves, in every workspace. */
export const display = $state({ paths: true, trails: true, ghosts: true, trailSeconds: 3 });

export function trailSeconds(): number {
  return display.trails ? display.trailSeconds : 0;
}
