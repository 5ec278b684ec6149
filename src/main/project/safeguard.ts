import { messageOf } from '../../core/input-error.ts';
import { backUp } from './backups.ts';
import { projectFault } from './project-fault.ts';
import { changeMark, closeProject, displacement, foldLog, type Project } from './project.ts';

/** Something that the user must know about the safety of their work. */
export interface Concern {
  tone: 'warning' | 'error';
  text: string;
}

/** Milliseconds. */
const BACKUP_INTERVAL = 600_000;
const RETRY_INTERVAL = 5000;

/** Looks after a project for as long as the app has it open. */
export class Safeguard {
  readonly project: Project;
  readonly #backupsFolder: string;
  #seenMark?: string;
  #foldedMark?: string;
  #nextFold = 0;
  #nextBackup = 0;
  #foldWarning?: string;
  #backupWarning?: string;

  constructor(project: Project, backupsFolder: string) {
    this.project = project;
    this.#backupsFolder = backupsFolder;
  }

  /** Call it a few times a second. It works only in a pause between edits. */
  tend(now = Date.now()): void {
    const mark = changeMark(this.project);
    const isPause = mark === this.#seenMark;
    this.#seenMark = mark;
    if (!isPause) return;
    // So that the file alone is complete, should it be copied or moved while it is open, or after a crash.
    if (mark !== this.#foldedMark && now >= this.#nextFold) {
      const { isDone, warning } = foldLog(this.project);
      this.#foldWarning = warning;
      if (isDone) this.#foldedMark = mark;
      else this.#nextFold = now + RETRY_INTERVAL;
    }
    if (now >= this.#nextBackup) {
      this.#nextBackup = now + BACKUP_INTERVAL;
      this.#backUp(now);
    }
  }

  concern(): Concern | undefined {
    const fault = displacement(this.project) ?? this.#foldWarning;
    if (fault) return { tone: 'error', text: fault };
    const warning = this.project.isReadOnly
      ? 'This project is read-only. You can look at it and export from it; to edit it, save it under another name.'
      : this.#backupWarning;
    return warning === undefined ? undefined : { tone: 'warning', text: warning };
  }

  /** Closes the project, and gives a warning if something went wrong. */
  close(): string | undefined {
    this.#backUp(Date.now());
    return closeProject(this.project) ?? this.#backupWarning;
  }

  #backUp(now: number): void {
    if (this.project.isReadOnly) return;
    try {
      backUp(this.project, this.#backupsFolder, now);
      this.#backupWarning = undefined;
    } catch (error) {
      this.#backupWarning = `No backup was made. ${messageOf(projectFault(this.project.path, error))}`;
    }
  }
}
