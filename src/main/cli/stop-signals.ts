/**
 * Resolves when the process is told to stop. It goes on listening, because Ctrl+C comes twice under npm or the launcher,
 * and the second must not cut the closing short.
 */
export function toldToStop(): Promise<void> {
  return new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop());
  });
}
