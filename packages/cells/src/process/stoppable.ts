/** The global symbol under which the watchdog finds the function that holds the main thread for it. */
export const HOLD = "ogive.hold";

/** A module that is stopped as it loads stays broken, so loading gets this long to end. */
const PATIENCE_WITH_MODULES_MS = 5000;
const LOADS_MODULE = /node:internal\/modules\//;
/** SQLite's driver aborts the process if a function that it calls is stopped, and its file would stay locked. */
const USES_SQLITE = /[\\/]sqldf[\\/]dist[\\/]|@photostructure/;

/** Whether there is JavaScript under a call of `probe` from the inspector, and it can be stopped without harm. */
export function isStoppable(probe: (waitedMs: number) => void, waitedMs: number): boolean {
  const { stackTraceLimit } = Error;
  const caller = { stack: "" };
  Error.stackTraceLimit = Infinity;
  Error.captureStackTrace(caller, probe);
  Error.stackTraceLimit = stackTraceLimit;
  // The first two lines are the heading and the inspector's own expression.
  const frames = caller.stack
    .split("\n")
    .slice(2)
    .filter((frame) => !/^\s*at async /.test(frame));
  const isIn = (pattern: RegExp): boolean => frames.some((frame) => pattern.test(frame));
  // With nothing running, the next thing to run would be stopped instead.
  return frames.length > 0 && !isIn(USES_SQLITE) && (waitedMs > PATIENCE_WITH_MODULES_MS || !isIn(LOADS_MODULE));
}
