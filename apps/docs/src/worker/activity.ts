// A program is running for as long as it has statements or timers left, and so long it can be stopped.
import { page } from "./page.ts";

const { setTimeout: later, setInterval: repeat, clearTimeout: cancel } = globalThis as unknown as Window;
const timers = new Set<number>();
let hasEnded = false;
let isBusy = true;
let isCheckDue = false;

/** Says that the program is doing something. The page hears that it is over once a turn passes with nothing left. */
export function noteActivity(): void {
  if (!isBusy) void page().setBusy((isBusy = true));
  if (isCheckDue) return;
  isCheckDue = true;
  later(() => {
    isCheckDue = false;
    if (hasEnded && timers.size === 0) void page().setBusy((isBusy = false));
  });
}

export function noteEnd(): void {
  hasEnded = true;
  noteActivity();
}

export function watchTimers(): void {
  function clear(id: number): void {
    cancel(id);
    if (timers.delete(id)) noteActivity();
  }
  function watched(start: typeof later, isRepeated: boolean) {
    return (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number => {
      const id = start(() => {
        if (!isRepeated) clear(id);
        callback(...values);
      }, delay);
      timers.add(id);
      noteActivity();
      return id;
    };
  }
  Object.assign(globalThis, {
    setTimeout: watched(later, false),
    setInterval: watched(repeat, true),
    clearTimeout: clear,
    clearInterval: clear,
  });
}
