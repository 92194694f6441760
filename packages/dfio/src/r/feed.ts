import { ensure, viewOf } from "../binary/damage.ts";
import { withRoom } from "../growing.ts";
import type { RValue } from "./values.ts";

/**
 * A piece of parsing. It yields nothing to wait for more bytes, or another task to get its value. So the file is never
 * held whole, and nesting takes none of the call stack.
 */
export type Task<T = RValue> = Generator<Task | undefined, T, RValue>;

/** R itself, at its default limits, evaluates nothing that is nested half as deep. */
const MAX_DEPTH = 10_000;

/** The bytes that have arrived and have not been used: `bytes[at, end)`. They may be written to. */
export class Feed {
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = viewOf(this.bytes);
  at = 0;
  end = 0;
  /** How many bytes have arrived in all. */
  received = 0;
  isOver = false;

  /** Waits for `count` bytes, or for the end of the input. */
  *want(count: number): Task<void> {
    while (this.end - this.at < count && !this.isOver) yield;
  }

  *need(count: number): Task<void> {
    yield* this.want(count);
    ensure(this.end - this.at >= count, "it ends too soon");
  }

  /** Runs a task on the chunks. They are read to their end, where a wrapper's checksum is. */
  async run<T>(root: Task<T>, chunks: AsyncIterable<Uint8Array>, guard: <R>(step: () => R) => R): Promise<T> {
    const stack: Task<unknown>[] = [root];
    let result: unknown;
    const advance = (): void => {
      while (stack.length > 0) {
        const step = stack.at(-1)!.next(result as RValue);
        result = step.value;
        if (step.done) stack.pop();
        else if (!step.value) return;
        else ensure(stack.push(step.value) <= MAX_DEPTH, `objects are nested more than ${MAX_DEPTH} deep`);
      }
    };
    for await (const chunk of chunks) {
      if (stack.length === 0) continue;
      this.#append(chunk);
      guard(advance);
    }
    this.isOver = true;
    guard(advance);
    return result as T;
  }

  #append(chunk: Uint8Array): void {
    // A string's mark needs the byte before it.
    const used = Math.max(this.at - 1, 0);
    if (used > 0) this.bytes.copyWithin(0, used, this.end);
    this.at -= used;
    this.end -= used;
    this.bytes = withRoom(this.bytes, this.end + chunk.length);
    this.view = viewOf(this.bytes);
    this.bytes.set(chunk, this.end);
    this.end += chunk.length;
    this.received += chunk.length;
  }
}
