/** An iteration ended before it reached its tolerance. */
export class ConvergenceError extends Error {
  override readonly name: string = "ConvergenceError";
  /** The last value reached, which must not be trusted. */
  readonly estimate: number;

  constructor(message: string, estimate: number) {
    super(message);
    this.estimate = estimate;
  }
}
