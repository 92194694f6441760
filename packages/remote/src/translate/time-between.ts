import { CLOCK_UNITS, DAYS_IN, MONTHS_IN, MS_PER_DAY, type TimeUnit } from "@ogive/data-frame/internal";
import type { Scope } from "../query/scope.ts";
import { choose } from "../query/value.ts";
import { civilFromDays, firstOfMonth, floorDiv, wholeMod } from "./calendar.ts";
import { pick } from "./numbers.ts";

/** The SQL for data-frame's `unitsBetween`. All three arguments are short. */
export function unitsBetween(scope: Scope, from: string, to: string, microseconds: string, unit: TimeUnit): string {
  const share = (start: string, length: string) =>
    choose(
      [[`${microseconds} = 0`, `(${to} - ${start}) / ${length}`]],
      `((${to} - ${start}) * 1000 + ${microseconds}) / (${length} * 1000)`,
    );
  const step = MONTHS_IN[unit];
  if (!step) return share(from, scope.dialect.double(CLOCK_UNITS[unit] ?? DAYS_IN[unit]! * MS_PER_DAY));
  const first = civilFromDays(scope, floorDiv(from, MS_PER_DAY));
  const [months, day] = [scope.define(first.months), scope.define(first.day)];
  const anniversary = (n: string) => {
    const target = scope.define(`(${months} + ${n} * ${step})`);
    const [start, next] = [target, `${target} + 1`].map((month) => scope.define(firstOfMonth(scope, month)));
    return scope.define(
      `(${pick("least", `(${start} + ${day} - 1)`, next!)} * ${MS_PER_DAY} + ${wholeMod(from, MS_PER_DAY)})`,
    );
  };
  const guess = scope.define(floorDiv(`(${civilFromDays(scope, floorDiv(to, MS_PER_DAY)).months} - ${months})`, step));
  const isReached = (n: string) => `${to} - ${anniversary(n)} + ${microseconds} / 1000 >= 0`;
  // The anniversary before the guess can fall on the first of this month, and so be still to come.
  const candidates = [guess, `(${guess} - 1)`].map((n) => [isReached(n), n] as const);
  const whole = scope.define(choose(candidates, `${guess} - 2`));
  const start = anniversary(whole);
  return `(${whole} + ${share(start, `(${anniversary(`(${whole} + 1)`)} - ${start})`)})`;
}
