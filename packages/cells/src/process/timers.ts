import { EDITION } from "../node/requests.ts";

type Timer = NodeJS.Timeout | NodeJS.Immediate;

/** Node holds a timer for as long as it may fire. */
const timers = new Set<WeakRef<Timer>>();

function isCalledByUser(callee: (...parts: never[]) => unknown): boolean {
  const { stackTraceLimit } = Error;
  const caller = { stack: "" };
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(caller, callee);
  Error.stackTraceLimit = stackTraceLimit;
  return caller.stack.includes("ogive-cell-") || caller.stack.includes(EDITION);
}

/** Notes the timers that cells and local files set from now on. Libraries need theirs, as for a connection's upkeep. */
export function watchTimers(): void {
  const forgetting = new FinalizationRegistry<WeakRef<Timer>>((reference) => timers.delete(reference));
  function apply(set: (...parts: unknown[]) => Timer, _: unknown, parts: unknown[]): Timer {
    const timer = set(...parts);
    if (isCalledByUser(apply)) {
      const reference = new WeakRef(timer);
      timers.add(reference);
      forgetting.register(timer, reference);
    }
    return timer;
  }
  for (const name of ["setTimeout", "setInterval", "setImmediate"])
    Reflect.set(globalThis, name, new Proxy(Reflect.get(globalThis, name), { apply }));
}

/** Cancels those timers. */
export function clearTimers(): void {
  for (const reference of timers) reference.deref()?.[Symbol.dispose]();
  timers.clear();
}
