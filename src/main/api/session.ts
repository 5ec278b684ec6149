import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import type { Behaviour } from '../../core/behaviour/tag.ts';
import { InputError, messageOf } from '../../core/input-error.ts';
import type { Item } from '../../core/project/item.ts';
import { recentProjects, rememberProject } from '../files/recent-projects.ts';
import { freePath, madeFolder, type UserFolders } from '../files/user-folders.ts';
import { JobBoard } from '../jobs/job-board.ts';
import type { JobEvent } from '../jobs/job.ts';
import { readBehaviours } from '../project/annotations.ts';
import { nextLabel } from '../project/history.ts';
import { listItems } from '../project/items.ts';
import { changeMark, displacement, openProject, type Project } from '../project/project.ts';
import { projectFault } from '../project/project-fault.ts';
import { type Concern, Safeguard } from '../project/safeguard.ts';
import type { SimulationServer } from '../server/simulation-server.ts';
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
  onOpen?: (path: string) => void;
}

export interface AppState {
  /** Rises with each state, so that a page can drop one that arrives late. */
  sequence: number;
  project?: { path: string; name: string; items: Item[]; behaviours: Behaviour[]; undo?: string; redo?: string };
  concern?: Concern;
  recent: string[];
  /** Where a file chooser starts. */
  folder: string;
  home: string;
  hasFileDialogs: boolean;
}

export type AppEvent = { type: 'state'; state: AppState } | { type: 'warning'; text: string } | JobEvent;

/** Milliseconds between looks at the file, for another process's changes and for trouble. */
const WATCH_INTERVAL = 300;

/** The running app: its open project, its jobs, and the windows that listen. */
export class Session {
  readonly host: Host;
  readonly jobs: JobBoard;
  readonly viewers = new Viewers();
  /** The simulation server, while it serves the open project. */
  server?: SimulationServer;
  readonly #listeners = new Set<(event: AppEvent) => void>();
  readonly #watch: NodeJS.Timeout;
  #safeguard?: Safeguard;
  /** What a page goes on showing while the file cannot be read. */
  #lastRead?: AppState['project'];
  #announcedMark?: string;
  #sequence = 0;

  constructor(host: Host) {
    this.host = host;
    const hear = (event: JobEvent): void => {
      // So that a page already lists a job's result when it hears that the job is done.
      if (event.type === 'job' && event.job.state === 'done') this.announceChanges();
      this.#announce(event);
    };
    this.jobs = new JobBoard(host.workerPath, hear, (error) => this.explain(error));
    this.#watch = setInterval(() => {
      this.#safeguard?.tend();
      this.announceChanges();
    }, WATCH_INTERVAL).unref();
  }

  get #project(): Project | undefined {
    return this.#safeguard?.project;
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
    return freePath(madeFolder(this.host.folders.projects), name, '.footfall');
  }

  /** If the file cannot be opened, the present project stays open. */
  open(path: string, { create = false } = {}): void {
    if (this.#project?.path === resolve(path)) {
      if (!displacement(this.#project) && !this.#project.isReadOnly) return;
      // What is still open may be all that is left of it.
      if (!existsSync(path))
        throw new InputError(`There is no project at ${path}; put it back, or use "Save the project as".`);
      // First, or the new connection would take over the old one's log.
      this.closeProject();
    }
    const project = openProject(path, { create });
    this.closeProject();
    this.#adopt(project);
  }

  closeProject(): void {
    if (!this.#safeguard) return;
    this.jobs.cancelAll();
    this.viewers.closeAll();
    void this.stopServer();
    const warning = this.#safeguard.close();
    this.#safeguard = this.#lastRead = undefined;
    if (warning) this.#announce({ type: 'warning', text: warning });
  }

  async stopServer(): Promise<void> {
    const { server } = this;
    this.server = undefined;
    await server?.close();
  }

  state(): AppState {
    const project = this.#project;
    const { projects, settings } = this.host.folders;
    let concern = this.#safeguard?.concern();
    try {
      this.#lastRead = project && {
        path: project.path,
        name: basename(project.path).replace(/\.footfall$/i, ''),
        items: listItems(project),
        behaviours: readBehaviours(project),
        undo: nextLabel(project, 'undo'),
        redo: nextLabel(project, 'redo'),
      };
    } catch (error) {
      concern ??= { tone: 'error', text: messageOf(this.explain(error)) };
    }
    return {
      sequence: ++this.#sequence,
      project: this.#lastRead,
      concern,
      recent: project ? [] : recentProjects(settings),
      folder: [...(project ? [dirname(project.path)] : []), projects].find((one) => existsSync(one)) ?? homedir(),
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
    const project = this.#project;
    const mark = project ? `${project.path} ${changeMark(project)} ${this.#safeguard?.concern()?.text}` : '';
    if (mark === this.#announcedMark) return;
    this.#announcedMark = mark;
    this.#announce({ type: 'state', state: this.state() });
  }

  /** Puts a failure to read or write the open project into words. */
  explain(error: unknown): unknown {
    return projectFault(this.#project?.path ?? 'file', error);
  }

  /** `warn` hears what went wrong, since no page may be left to show it. */
  async close(warn: (text: string) => void = console.error): Promise<void> {
    clearInterval(this.#watch);
    this.#listeners.add((event) => event.type === 'warning' && warn(event.text));
    this.closeProject();
    await this.jobs.close();
  }

  #adopt(project: Project): void {
    this.#safeguard = new Safeguard(project, this.host.folders.backups);
    this.#announcedMark = undefined;
    rememberProject(this.host.folders.settings, project.path);
    this.host.onOpen?.(project.path);
  }

  #announce(event: AppEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}
