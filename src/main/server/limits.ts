export interface Limits {
  clients: number;
  sessions: number;
  /** In one session: in the scene, or due to come in. */
  agents: number;
  messageBytes: number;
  /** Seconds without a sign of life, after which a client is taken to have vanished. */
  timeout: number;
}

export const DEFAULT_LIMITS: Limits = {
  clients: 32,
  sessions: 8,
  agents: 25_000,
  messageBytes: 4 * 2 ** 20,
  timeout: 30,
};
