import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import type { Behaviour } from '../../core/behaviour/tag.ts';
import { InputError } from '../../core/input-error.ts';
import type { Item } from '../../core/project/item.ts';
import { fileFault } from '../files/file-fault.ts';
import { recentProjects, rememberProject } from '../files/recent-projects.ts';
import { freePath, type UserFolders } from '../files/user-folders.ts';
import { JobBoard } from '../jobs/job-board.ts';
import type { JobEvent } from '../jobs/job.ts';
import { readBehaviours } from '../project/annotations.ts';
import { nextLabel } from '../project/history.ts';
import { listItems } from '../project/items.ts';
import { changeMark, closeProject, openProject, type Project, projectFault } from '../project/project.ts';
import { Viewers } from './viewers.ts';

export interface FileChoice {
  mode: 'open' | 'folder' | 'save';
  title: string;
  folder: string;
  /** The suggested name, when saving. */
  name?: string;
  /** Without the dot. */
  extension?: string;
}

/** What the desktop shell or the browser mode supplies. */
export interface Host {
  workerPath: string;
  folders: UserFolders;
  /** The system's own dialog, where there is one. */
  chooseFile?: (choice: FileChoice) => Promise<string | undefined>;
}

export interface AppState {
  /** Rises with each state, so that a page can drop one that arrives late. */
  sequence: number;
  project?: { path: string; name: string; items: Item[]; behaviours: Behaviour[]; undo?: string; redo?: string };
  recent: string[];
  /** Where a file chooser starts. */
  folder: string;
  home: string;
  hasFileDialogs: boolean;
}

export type AppEvent = { type: 'state'; state: AppState } | JobEvent;

/** Milliseconds between looks for another process's changes. */
const WATCH_INTERVAL = 300;

/** The running app: its open project, its jobs, and the windows that listen. */
export class Session {
  readonly host: Host;
  readonly jobs: JobBoard;
  readonly viewers = new Viewers();
  readonly #listeners = new Set<(event: AppEvent) => void>();
  readonly #watch: NodeJS.Timeout;
  #project?: Project;
  #announcedMark = '';
  #sequence = 0;

  constructor(host: Host) {
    this.host = host;
    this.jobs = new JobBoard(host.workerPath, (event) => {
      // So that a page already lists a job's result when it hears that the job is done.
      if (event.type === 'job' && event.job.state === 'done') this.announceChanges();
      this.#announce(event);
    });
    this.#watch = setInterval(() => this.announceChanges(), WATCH_INTERVAL).unref();
  }

  get project(): Project {
    if (!this.#project) throw new InputError('No project is open; open or create one first.');
    return this.#project;
  }

  /** For work that can begin on the first screen: the open project, or else a new one in the projects folder. */
  projectOrNew(name: string): Project {
    if (!this.#project) this.#adopt(openProject(this.newProjectPath(name), { create: true }));
    return this.project;
  }

  newProjectPath(name: string): string {
    const { projects } = this.host.folders;
    try {
      mkdirSync(projects, { recursive: true });
    } catch (error) {
      throw fileFault('write', projects, error);
    }
    return freePath(projects, name, '.footfall');
  }

  /** If the file cannot be opened, the present project stays open. */
  open(path: string, { create = false } = {}): void {
    if (this.#project?.path === resolve(path)) return;
    const project = openProject(path, { create });
    this.closeProject();
    this.#adopt(project);
  }

  closeProject(): void {
    if (!this.#project) return;
    this.jobs.cancelAll();
    this.viewers.closeAll();
    closeProject(this.#project);
    this.#project = undefined;
  }

  state(): AppState {
    const project = this.#project;
    const { projects, settings } = this.host.folders;
    return {
      sequence: ++this.#sequence,
      project: project && {
        path: project.path,
        name: basename(project.path).replace(/\.footfall$/i, ''),
        items: listItems(project),
        behaviours: readBehaviours(project),
        undo: nextLabel(project, 'undo'),
        redo: nextLabel(project, 'redo'),
      },
      recent: project ? [] : recentProjects(settings),
      folder: project ? dirname(project.path) : existsSync(projects) ? projects : homedir(),
      home: homedir(),
      hasFileDialogs: Boolean(this.host.chooseFile),
    };
  }

  /** Gives the function that stops listening. */
  listen(listener: (event: AppEvent) => void): () => void {
    listener({ type: 'state', state: this.state() });
    for (const job of this.jobs.list()) listener({ type: 'job', job });
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  announceChanges(): void {
    try {
      const mark = this.#project ? `${this.#project.path} ${changeMark(this.#project)}` : '';
      if (mark === this.#announcedMark) return;
      this.#announcedMark = mark;
      this.#announce({ type: 'state', state: this.state() });
    } catch {
      // The file cannot be read just now. The user's next action reports why.
    }
  }

  /** Puts a failure to read or write the open project into words. */
  explain(error: unknown): unknown {
    return this.#project ? projectFault(this.#project.path, error) : error;
  }

  async close(): Promise<void> {
    clearInterval(this.#watch);
    this.closeProject();
    await this.jobs.close();
  }

  #adopt(project: Project): void {
    this.#project = project;
    rememberProject(this.host.folders.settings, project.path);
  }

  #announce(event: AppEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}
