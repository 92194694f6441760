/** A worker thread, which answers each message that it is sent. */
export interface Thread {
  /** Gives the answer, or undefined if the thread has failed or stopped. */
  ask(message: unknown): Promise<unknown>;
  stop(): Promise<unknown>;
}
