import type { MenuItemConstructorOptions as Option } from 'electron';
import type { MenuEntry } from '../../core/native-menu.ts';

/** The groups of commands in each fixed menu. Any other group belongs to a workspace, and is a submenu of Tools. */
const GROUPS = { File: ['Project'], Edit: ['Edit'], View: ['Workspaces', 'Stage', 'Playback'], Help: ['Help'] };

const KEY_NAMES: Record<string, string> = { $mod: 'CmdOrCtrl', BracketLeft: '[', BracketRight: ']', '+': 'Plus' };
/** Electron complains of any other. */
const ACCELERATOR =
  /^((CmdOrCtrl|Control|Alt|Shift)\+)*([!-*,-~]|F\d\d?|Plus|Space|Tab|Backspace|Delete|Enter|Up|Down|Left|Right|Home|End|PageUp|PageDown|Escape)$/;
/** On macOS a text field hears these only through the system's own items. */
const TEXT_KEYS = /^CmdOrCtrl\+(Shift\+Z|[ZXCVA])$/;

const SEPARATOR: Option = { type: 'separator' };

function acceleratorOf(key: string, isMac: boolean): string | undefined {
  const accelerator = key
    .split(/(?<=\w)\+/)
    .map((part) => KEY_NAMES[part] ?? part.replace(/^(Arrow|Digit|Key)/, ''))
    .map((part) => (part.length === 1 ? part.toUpperCase() : part))
    .join('+');
  // macOS cannot show a key without acting on it, and a plain one would be taken from whoever is typing.
  if (isMac && (!accelerator.startsWith('CmdOrCtrl') || TEXT_KEYS.test(accelerator))) return undefined;
  return ACCELERATOR.test(accelerator) ? accelerator : undefined;
}

function separated(...sections: Option[][]): Option[] {
  return sections.filter(({ length }) => length > 0).flatMap((section, n) => (n ? [SEPARATOR, ...section] : section));
}

/** The menu bar for the commands that the page has now. */
export function menuTemplate(entries: MenuEntry[], choose: (entry: MenuEntry) => void, isMac: boolean): Option[] {
  const groups = Map.groupBy(entries, ({ group }) => group);
  // A single & would mark the next letter as the item's key.
  const labelOf = (text: string): string => text.replaceAll('&', '&&');
  const itemsOf = (group: string): Option[] =>
    (groups.get(group) ?? []).map((entry) => ({
      label: labelOf(entry.title),
      enabled: entry.enabled,
      accelerator: entry.key && acceleratorOf(entry.key, isMac),
      // The page handles its keys, because it knows when a field has the focus.
      registerAccelerator: false,
      click: () => choose(entry),
    }));
  const menu = (label: keyof typeof GROUPS, ...last: Option[]): Option => ({
    label,
    submenu: separated(...GROUPS[label].map(itemsOf), last),
  });
  const fixed = Object.values(GROUPS).flat();
  const tools = [...groups.keys()]
    .filter((group) => !fixed.includes(group))
    .map((group) => ({ label: labelOf(group), submenu: itemsOf(group) }));
  const onMac = (...options: Option[]): Option[] => (isMac ? options : []);
  const elsewhere = (...options: Option[]): Option[] => (isMac ? [] : options);
  return [
    ...onMac({ role: 'appMenu' }),
    menu('File', { role: isMac ? 'close' : 'quit' }),
    menu('Edit', ...onMac({ role: 'editMenu', label: 'Text' })),
    menu('View', { role: 'togglefullscreen' }),
    ...(tools.length > 0 ? [{ label: 'Tools', submenu: tools }] : []),
    ...onMac({ role: 'windowMenu' }),
    { ...menu('Help', ...elsewhere({ role: 'about' })), role: 'help' },
  ];
}
