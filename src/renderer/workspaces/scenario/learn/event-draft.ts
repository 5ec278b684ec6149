/** An event as it is being typed. */
export interface EventDraft {
  name: string;
  /** As `readEventTimes` reads them. */
  times: string;
  /** Seconds: a start that has been marked and waits for its end. */
  since?: number;
}
