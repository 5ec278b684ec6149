import { untrack } from 'svelte';
import { matchKeyBindingPress, parseKeybinding } from 'tinykeys';
import { attempt } from './notices.svelte.ts';

/** Buttons, menus, keys, the palette and the list of keys all come from these. */
export interface Command {
  title: string;
  group: string;
  /** In tinykeys' notation. The first is the one that is shown. */
  keys?: string[];
  /** A key that is held down runs it only once. */
  once?: boolean;
  enabled?(): boolean;
  run(): unknown;
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function runCommand(command: Command): void {
  if (isEnabled(command)) void attempt(() => command.run());
}

const TYPING = 'input:not([type=checkbox], [type=radio], [type=range]), textarea, select, [contenteditable]';

class CommandTable {
  #sets = $state.raw<(() => Command[])[]>([]);
  readonly all = $derived(this.#sets.flatMap((set) => set()));

  /** Adds commands for as long as the calling component lives. */
  use(set: () => Command[]): void {
    $effect(() => {
      this.#sets = [...untrack(() => this.#sets), set];
      return () => (this.#sets = this.#sets.filter((other) => other !== set));
    });
  }

  /** The command that was added last wins, so a workspace can take over a key. */
  handleKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || document.querySelector('dialog[open], :popover-open') || belongsToControl(event))
      return;
    const matches = (keys: string): boolean => matchKeyBindingPress(event, parseKeybinding(keys)[0]);
    const command = this.all.findLast((candidate) => candidate.keys?.some(matches) && isEnabled(candidate));
    if (!command) return;
    event.preventDefault();
    if (!(event.repeat && command.once)) runCommand(command);
  }
}

function belongsToControl({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement) || ((ctrlKey || metaKey) && key === 'k')) return false;
  if (target.matches('[type=range], [type=radio]') && key.startsWith('Arrow')) return true;
  // A clicked item of the tree keeps the focus for Delete, but Space should still play.
  if (key === ' ' && target.matches('[data-keeps-focus]')) return false;
  return target.matches(TYPING) || (target.matches('button, summary, input') && (key === ' ' || key === 'Enter'));
}

export const commands = new CommandTable();

const KEY_NAMES: Record<string, string> = {
  $mod: /Mac/.test(navigator.platform) ? '⌘' : 'Ctrl',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  BracketLeft: '[',
  BracketRight: ']',
};

export function keysText({ keys }: Command): string {
  const parts = keys?.[0].replace('Shift+?', '?').split('+') ?? [];
  return parts
    .map((part) => KEY_NAMES[part] ?? (part.length === 1 ? part.toUpperCase() : part.replace(/^(Digit|Key)/, '')))
    .join('+');
}

export function commandTip(command: Command): string {
  return command.keys ? `${command.title} (${keysText(command)})` : command.title;
}
