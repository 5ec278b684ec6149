/** Of all threads, so it holds the compiler's and the collector's work too. It suffers less from a busy machine. */
export function cpuSeconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}
