import { parseScenario } from '../../core/scenario/parse.ts';
import { models } from '../../core/simulation/models.ts';
import { prepareRun } from '../actions/runs.ts';
import { loadScenario } from '../actions/scenarios.ts';
import { listItems } from '../project/items.ts';
import { projectFault } from '../project/project-fault.ts';
import type { Project } from '../project/project.ts';
import type { Limits } from './limits.ts';
import { type Guest, LiveSession } from './live-session.ts';
import { type Fields, Refusal } from './protocol.ts';

/** The sessions of a server, and who is in which. A client is in one at most, and a session ends with its last client. */
export class Lobby {
  readonly #project: Project;
  readonly #workerPath: string;
  readonly #limits: Limits;
  readonly #sessions = new Set<LiveSession>();
  /** Without the session that a guest is still waiting for. */
  readonly #seats = new Map<Guest, LiveSession>();
  readonly #closing = new Set<Promise<void>>();

  constructor(project: Project, workerPath: string, limits: Limits) {
    this.#project = project;
    this.#workerPath = workerPath;
    this.#limits = limits;
  }

  get sessionCount(): number {
    return this.#sessions.size;
  }

  sessionOf(guest: Guest): LiveSession | undefined {
    return this.#seats.get(guest);
  }

  list(): object {
    const items = this.#read(listItems);
    const named = (kind: string): string[] => items.filter((item) => item.kind === kind).map(({ name }) => name);
    const shared = [...this.#sessions].filter(({ label }) => label.name !== undefined);
    return {
      scenarios: named('scenario'),
      examples: named('graph'),
      models: Object.keys(models),
      sessions: shared.map(({ label: { name, ...rest }, guests }) => ({
        session: name,
        ...rest,
        clients: guests.size,
      })),
    };
  }

  /** The guest keeps their present session if this fails. */
  async load(
    guest: Guest,
    { scenario: given, examples, session: name, ...choices }: Fields<'load'>,
  ): Promise<LiveSession> {
    const present = this.#seats.get(guest);
    const lasting = [...this.#sessions].filter((session) => session !== present || session.guests.size > 1);
    if (name !== undefined && lasting.some(({ label }) => label.name === name))
      throw new Refusal('conflict', `There is a session "${name}" already; join it, or choose another name.`);
    if (lasting.length >= this.#limits.sessions) {
      throw new Refusal(
        'limit',
        `The server has its ${this.#limits.sessions} sessions; join one, or give the server a higher --max-sessions.`,
      );
    }
    const isNamed = typeof given === 'string';
    const { request } = this.#read((project) => {
      const scenario = isNamed ? loadScenario(project, given).scenario : parseScenario(given);
      return prepareRun(project, scenario, { ...choices, graph: examples });
    });
    const label = { name, scenario: isNamed ? given : undefined, model: request.model };
    const session = new LiveSession(label, request, this.#limits.agents, this.#workerPath);
    this.#sessions.add(session);
    void session.ended.then(({ message }) => this.#clearAway(session, message));
    return this.#seat(guest, session);
  }

  async join(guest: Guest, name: string): Promise<LiveSession> {
    // The last of that name, in case its only client is loading another in its stead.
    const session = [...this.#sessions].findLast(({ label }) => label.name === name);
    if (session) return this.#seat(guest, session);
    throw new Refusal('no-session', `There is no session "${name}"; load a scenario under that name, or see "list".`);
  }

  /** Takes the guest out of every session but that one. */
  leave(guest: Guest, kept?: LiveSession): void {
    this.#seats.delete(guest);
    for (const session of this.#sessions) {
      if (session === kept || !session.guests.has(guest.number)) continue;
      session.dismiss(guest);
      if (session.guests.size === 0) this.#close(session);
    }
  }

  async close(): Promise<void> {
    for (const session of this.#sessions) this.#close(session);
    await Promise.all(this.#closing);
  }

  async #seat(guest: Guest, session: LiveSession): Promise<LiveSession> {
    session.guests.set(guest.number, guest);
    await session.ready;
    if (!session.guests.has(guest.number)) throw new Refusal('no-session', 'You have left the session; join it again.');
    this.leave(guest, session);
    this.#seats.set(guest, session);
    return session;
  }

  #clearAway(session: LiveSession, message: string): void {
    for (const guest of session.guests.values()) {
      if (this.#seats.get(guest) !== session) continue;
      this.#seats.delete(guest);
      guest.outbox.post(JSON.stringify({ type: 'ended', message }));
    }
    this.#close(session);
  }

  #close(session: LiveSession): void {
    if (!this.#sessions.delete(session)) return;
    const closed = session
      .close()
      .catch(console.error)
      .finally(() => this.#closing.delete(closed));
    this.#closing.add(closed);
  }

  #read<T>(use: (project: Project) => T): T {
    try {
      return use(this.#project);
    } catch (error) {
      throw projectFault(this.#project.path, error);
    }
  }
}
