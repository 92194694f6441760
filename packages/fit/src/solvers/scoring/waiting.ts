// Work that is written once for rows in memory, which answer at once, and for rows on a server, which answer later.

export type Later<T> = T | Promise<T>;

/** Yields each answer that it has to wait for, and is given it back when it has come. */
export type Waiting<T> = Generator<unknown, T, unknown>;

/** `yield* wait(answer)` stands for `await answer`. */
export function* wait<T>(answer: Later<T>): Waiting<T> {
  return (yield answer) as T;
}

/** Runs work none of whose answers is a promise. */
export function runNow<T>(work: Waiting<T>): T {
  let step = work.next();
  while (!step.done) step = work.next(step.value);
  return step.value;
}

export async function runLater<T>(work: Waiting<T>): Promise<T> {
  let step = work.next();
  while (!step.done) step = work.next(await step.value);
  return step.value;
}
