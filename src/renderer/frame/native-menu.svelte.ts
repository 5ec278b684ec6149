import type { MenuEntry, NativeMenu } from '../../core/native-menu.ts';
import { commands, isEnabled, runCommand } from '../state/commands.svelte.ts';
import { dialogs } from '../state/dialogs.svelte.ts';

/** In the desktop window, keeps the menu bar in step with the table of commands. Call it while a component is set up. */
export function useNativeMenu(): void {
  const { nativeMenu } = window as { nativeMenu?: NativeMenu };
  if (!nativeMenu) return;
  const entries: MenuEntry[] = $derived(
    commands.all.map((command) => ({
      group: command.group,
      title: command.title,
      key: command.keys?.[0],
      enabled: dialogs.stack.length === 0 && isEnabled(command),
    })),
  );
  // As text, so that the menus are made again only when they differ, and not at each frame of playback.
  const json = $derived(JSON.stringify(entries));
  $effect(() => nativeMenu.show(JSON.parse(json)));
  $effect(() =>
    nativeMenu.onChoice((chosen) => {
      const command = commands.all.findLast(
        (one) => one.group === chosen.group && one.title === chosen.title && isEnabled(one),
      );
      if (command) runCommand(command);
    }),
  );
}
