import { CLOCK_UNITS, DAYS_IN, MONTHS_IN, MS_PER_DAY, type TimeUnit } from "@ogive/data-frame/internal";
import type { Scope } from "../query/scope.ts";
import { choose } from "../query/value.ts";
import { civilFromDays, firstOfMonth, floorDiv, wholeMod } from "./calendar.ts";
import { pick } from "./numbers.ts";

/** A clock's reading, as two short values. */
export type Reading = readonly [milliseconds: string, microseconds: string];

/** The SQL for data-frame's `unitsBetween`. */
export function unitsBetween(scope: Scope, [from, fromMicro]: Reading, [to, toMicro]: Reading, unit: TimeUnit): string {
  const step = MONTHS_IN[unit];
  if (!step) {
    const length = scope.dialect.double(CLOCK_UNITS[unit] ?? DAYS_IN[unit]! * MS_PER_DAY);
    const fine = `((${to} - ${from}) * 1000 + ${toMicro} - ${fromMicro}) / (${length} * 1000)`;
    return choose([[`${toMicro} = ${fromMicro}`, `(${to} - ${from}) / ${length}`]], fine);
  }
  const first = civilFromDays(scope, floorDiv(from, MS_PER_DAY));
  const months = scope.define(first.months);
  const intoMonth = scope.define(
    `(((${first.day} - 1) * ${MS_PER_DAY} + ${wholeMod(from, MS_PER_DAY)}) * 1000 + ${fromMicro})`,
  );
  const sinceStartOf = (month: string) =>
    scope.define(`((${to} - ${firstOfMonth(scope, month)} * ${MS_PER_DAY}) * 1000 + ${toMicro})`);
  const sinceAnniversary = (n: string) => {
    const month = `${months} + ${n} * ${step}`;
    return scope.define(pick("greatest", `(${sinceStartOf(month)} - ${intoMonth})`, sinceStartOf(`${month} + 1`)));
  };
  const guess = scope.define(floorDiv(`(${civilFromDays(scope, floorDiv(to, MS_PER_DAY)).months} - ${months})`, step));
  const whole = scope.define(choose([[`${sinceAnniversary(guess)} < 0`, `${guess} - 1`]], guess));
  const elapsed = sinceAnniversary(whole);
  return `(${whole} + ${elapsed} / (${elapsed} - ${sinceAnniversary(`(${whole} + 1)`)}))`;
}
