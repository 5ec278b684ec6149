import { saveFile } from '../dialogs/files.ts';
import { type Command, commands } from '../state/commands.svelte.ts';

const made = new WeakSet<Command>();

/** Each kind of stage adds one of these to the table of commands. */
export function pictureCommand(name: () => string | undefined, picture: Parameters<typeof saveFile>[1]): Command {
  const command = {
    group: 'Stage',
    title: 'Save the stage as a picture…',
    run: () => saveFile(`${name()}.png`, picture),
  };
  made.add(command);
  return command;
}

/** That of the stage which is shown, if there is one. */
export function shownPictureCommand(): Command | undefined {
  return commands.all.find((command) => made.has(command));
}
