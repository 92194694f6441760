import { MICROSECOND_RANGE } from "@ogive/data-frame/internal";
import type { Scope } from "../query/scope.ts";
import { choose } from "../query/value.ts";

// The SQL for what data-frame's time/microseconds.ts does. A time's fraction is always a whole count of microseconds
// divided by 1000, so that equal instants are equal doubles.

/** A whole number of milliseconds and 0 to 999 microseconds, both short doubles, as one time. */
export function withMicroseconds(milliseconds: string, microseconds: string): string {
  return choose(
    [[`abs(${milliseconds}) < ${MICROSECOND_RANGE}`, `(${milliseconds} * 1000 + ${microseconds}) / 1000`]],
    milliseconds,
  );
}

/** The microseconds by which a short time follows its whole milliseconds. */
export function microsecondsOf(time: string): string {
  return `floor((${time} - floor(${time})) * 1000 + 0.5)`;
}

/** The time of the nearest microsecond, for the result of arithmetic. */
export function nearestMicrosecond(scope: Scope, result: string): string {
  const time = scope.short(result);
  return choose(
    [[`abs(${time}) < ${MICROSECOND_RANGE}`, `(floor(${time}) * 1000 + ${microsecondsOf(time)}) / 1000`]],
    `floor(${time} + 0.5)`,
  );
}

/** A short time as a 64-bit count of microseconds. */
export function microsecondCount(time: string, toInt: (sql: string) => string): string {
  return `${toInt(`floor(${time})`)} * 1000 + ${toInt(microsecondsOf(time))}`;
}
