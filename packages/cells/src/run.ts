import { CellError, type Place } from "./cell-error.ts";
import { parseCell, type ParsedCell } from "./parse.ts";
import { HOOK, rewritten } from "./rewrite.ts";
import { mentions, type Step, stepsOf } from "./steps.ts";
import { declare, openScope, shadows } from "./variables.ts";
import { waits } from "./waits.ts";

/** Gives the module that a cell imports by a name. Its `meta` is the cell's `import.meta`. */
export interface Loader {
  (name: string): unknown;
  /** The cell's `import.meta`. */
  meta?: object;
}

/** The options of {@link runCell}. */
export interface RunOptions {
  /** What an error's places call this cell; "cell" by default. */
  name?: string;
  /** Loads what the cell imports. By default an import is an error. */
  load?: Loader;
  /** Is given, and awaited for, the value of each top-level expression but an assignment or undefined, with its line. */
  onValue?: (value: unknown, line: number) => unknown;
  /** Once it is aborted, no further statement starts. */
  signal?: AbortSignal;
}

/** Each cell that has run, by the number in its address. Its functions may fail in a later cell. */
const cells: ParsedCell["placeOf"][] = [];
const FRAME = /ogive-cell-(\d+):(\d+):(\d+)/g;

function refuse(name: string): never {
  throw new Error(`Nothing can be imported here, so "${name}" can't.`);
}

/** What compiled code calls in place of `import`, and around what it awaits. */
function importer(load: Loader): object {
  let from = "";
  const hook = Object.assign(async (name: unknown) => await load(String(name)), {
    ...waits,
    meta: load.meta ?? {},
    shadows,
    module: {} as Record<string, unknown>,
    async open(name: string): Promise<void> {
      hook.module = (await load((from = name))) as Record<string, unknown>;
    },
    pick(name: string, isOnlyAType: boolean): unknown {
      if (name in hook.module || isOnlyAType) return hook.module[name];
      throw new SyntaxError(`"${from}" does not export ${name}.`);
    },
  });
  return hook;
}

function compiled({ body }: Step, id: number): (hook: object) => Promise<unknown> {
  // `with` slows every name inside it, so it is kept to the statements that need it.
  const scope = Object.keys(shadows).some((name) => mentions(body, name) > 0) ? `with (${HOOK}.shadows)` : "";
  const code = `(async (${HOOK}) => { ${scope} { ${body}\n} })\n//# sourceURL=ogive-cell-${id}`;
  // eslint-disable-next-line no-eval -- Running the user's own code is what a cell is for.
  return (0, eval)(code) as (hook: object) => Promise<unknown>;
}

function framesOf(thrown: unknown): { cell: number; position: { line: number; column: number } }[] {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  return Array.from(stack.matchAll(FRAME), ([, cell, line, column]) => ({
    cell: Number(cell),
    position: { line: Number(line) - 1, column: Number(column) - 1 },
  })).filter(({ cell, position }) => cell < cells.length && position.line > 0);
}

/**
 * Where in a cell an error was thrown, for one that no `runCell` caught, as from a timer. Undefined if it does not tell.
 *
 * @example
 * import { placeOfError, runCell } from "@ogive/cells";
 * placeOfError(await runCell("\nnew Error()"))?.line; // => 2
 */
export function placeOfError(thrown: unknown): Place | undefined {
  const [frame] = framesOf(thrown);
  return frame && cells[frame.cell]!(frame.position);
}

function failure(cause: unknown, id: number, statement: Place): CellError {
  const frames = framesOf(cause);
  const trace = frames.map(({ cell, position }) => cells[cell]!(position));
  const own = trace[frames.findIndex(({ cell }) => cell === id)];
  return new CellError(cause, own ?? statement, own ? trace : [...trace, statement]);
}

/**
 * Runs TypeScript with top-level `await` and `import`, and gives the value of its last statement if that is an
 * expression but no assignment. A promise is awaited. Its top-level names last, and a later cell may declare them again.
 * Any failure is a {@link CellError}.
 *
 * @example
 * import { runCell } from "@ogive/cells";
 * await runCell("const doses: number[] = [10, 20]");
 * await runCell("doses.length"); // => 2
 */
export async function runCell(source: string, options: RunOptions = {}): Promise<unknown> {
  const { name = "cell", load = refuse, onValue, signal } = options;
  const cell = rewritten(parseCell(source, name));
  const id = cells.push(cell.placeOf) - 1;
  const steps = stepsOf(cell);
  const hook = importer(load);
  openScope();
  steps.flatMap((step) => step.declares).forEach(declare);
  let value: unknown;
  for (const step of steps) {
    try {
      signal?.throwIfAborted();
      value = await compiled(step, id)(hook);
      signal?.throwIfAborted();
      if (value !== undefined) await onValue?.(value, step.start.line);
    } catch (cause) {
      throw failure(cause, id, cell.placeOf(step.start));
    }
  }
  return value;
}
