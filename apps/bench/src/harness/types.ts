/** Numbers and text that sum up an answer. Every contender's must agree with Ogive's. */
export type Digest = (number | string)[];

/** One timed job. */
export interface Task<Result = unknown> {
  /** Loads what this task alone needs. Not timed. */
  prepare?(): unknown;
  /** The timed part. Its result must be fully computed. */
  run(): Result | Promise<Result>;
  /** Not timed. */
  digest(result: Result): Digest | Promise<Digest>;
  /** Runs just once, so that the peak memory is that of one run. */
  once?: boolean;
}

/** Declares a task, tying the type of `digest` to that of `run`. */
export function task<Result>(run: Task<Result>["run"], digest: Task<Result>["digest"], { once = false } = {}): Task {
  return { run, digest, once } as Task;
}

/** The default export of a contender's module: it sets up, untimed, and gives its tasks by name. */
export type Contender = (size: number) => Record<string, Task> | Promise<Record<string, Task>>;

/** What a contender's process prints as its last line, in JSON. */
export interface Report {
  tasks: Record<string, { ms: number; digest: Digest }>;
  peakBytes?: number;
}

/** A contender that is a module in the suite's folder, or another program that prints a {@link Report}. */
export type Entry =
  | { name: string; module: string; nodeFlags?: string[]; largestSize?: number }
  | { name: string; command: [string, ...string[]]; env?: Record<string, string | undefined>; largestSize?: number };

/** The default export of `suites/<name>/suite.ts`. */
export interface Suite {
  title: string;
  /** The sizes to run. `--quick` runs only the first. */
  sizes: number[];
  /** Ogive first: ratios are to it. */
  contenders: Entry[];
  /** The names of its tasks, if each must always have a fresh process. */
  singly?: string[];
  /** The relative difference allowed between digests. Default 1e-9. */
  tolerance?: number;
  /** Makes the files that the contenders share. */
  prepare?(size: number): unknown;
}
