import { ParseError } from "@ogive/dfio";
import { interrupts } from "@ogive/numeric/internal";
import { guardError } from "../query/guard.ts";
import { DatabaseError, problemOf } from "./database-error.ts";
import type { Driver } from "./driver.ts";

/** Lends out a driver, to one caller at a time, and turns its failures into errors that are clear and safe to show. */
export class Session<D extends Driver = Driver> {
  /** The engine, and where it is. */
  readonly name: string;
  readonly #driver: D;
  readonly #secrets: readonly string[];
  #queue: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | undefined;

  constructor(driver: D, secrets: readonly string[] = []) {
    this.name = `${driver.dialect.name} (${driver.location})`;
    this.#driver = driver;
    this.#secrets = secrets;
  }

  /** A cancelled call rejects at once. The next one waits until the engine has really stopped. An interrupt cancels too. */
  async use<T>(
    given: AbortSignal | undefined,
    work: (driver: D, signal: AbortSignal | undefined) => Promise<T>,
  ): Promise<T> {
    if (given !== undefined && !(given instanceof AbortSignal)) throw new TypeError("signal must be an AbortSignal.");
    if (this.#closing) throw new DatabaseError(this.name, "The connection is closed.");
    const interrupt = interrupts()?.signal();
    const signal = given && interrupt ? AbortSignal.any([given, interrupt]) : (given ?? interrupt);
    signal?.throwIfAborted();
    const turn = this.#queue.then(() => (signal?.throwIfAborted(), work(this.#driver, signal)));
    this.#queue = turn.catch(() => {});
    return new Promise((resolve, reject) => {
      const abort = () => reject(signal!.reason);
      signal?.addEventListener("abort", abort, { once: true });
      turn
        .then(resolve, (error) => reject(this.#explained(error)))
        .finally(() => signal?.removeEventListener("abort", abort));
    });
  }

  #explained(error: unknown): Error {
    if (error instanceof ParseError) return error;
    if ((error instanceof TypeError || error instanceof RangeError) && !("code" in error)) return error;
    const problem = problemOf(error, this.#secrets);
    return guardError(problem) ?? new DatabaseError(this.name, problem);
  }

  /** Waits for the calls that were already made. */
  close(): Promise<void> {
    return (this.#closing ??= this.#queue.then(() => this.#driver.close()));
  }
}
