/** A command of the page, as the desktop shell needs it for a menu. */
export interface MenuEntry {
  group: string;
  title: string;
  /** In tinykeys' notation. */
  key?: string;
  enabled: boolean;
}

/** What the preload gives the page as `window.nativeMenu`. */
export interface NativeMenu {
  show(entries: MenuEntry[]): void;
  /** Gives the function that stops listening. */
  onChoice(listener: (entry: MenuEntry) => void): () => void;
}

export const MENU_CHANNEL = 'menu';
