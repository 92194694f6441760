// Compiled, never run, by compile.test.ts.
import { expectTypeOf } from "vitest";
import { makeDate, makeDateTime, type DataFrame } from "../../src/index.ts";

declare const sales: DataFrame<{ n: number; gap: number | null; shop: string; at: Date; due: Date | null }>;
declare const unknown: DataFrame;
declare function row<S>(frame: DataFrame<S>): S;

const made = sales.mutate((c) => ({
  day: makeDate(c.n, 1, 1),
  dayOrNot: makeDate(c.n, c.gap, 1),
  lenient: makeDate(c.n, 1, 1, { invalid: "missing" }),
  instant: makeDateTime(c.n, 1, 1, 9, 30, { timeZone: "Europe/Paris" }),
  week: c.at.isoWeek(),
  local: c.due.date(),
  slot: c.at.truncate("15 minutes"),
  age: c.at.since("2000-01-01", "years"),
  late: c.at.since(c.due, "hour"),
  days: c.at.daysSince("2024-01-01"),
  overdue: c.at.daysSince(c.due),
  weekly: c.n.rolling("7 days", { time: c.due }).sum(),
  tile: c.shop.ntile(4),
  run: c.gap.runId(),
  level: c.n.ewm({ alpha: 0.5 }),
  filled: c.gap.interpolate(),
  growth: c.n.cumprod(),
}));
expectTypeOf(row(made.drop("n", "gap", "shop", "at", "due"))).toEqualTypeOf<{
  day: Date;
  dayOrNot: Date | null;
  lenient: Date | null;
  instant: Date;
  week: number;
  local: Date | null;
  slot: Date;
  age: number;
  late: number | null;
  days: number;
  overdue: number | null;
  weekly: number | null;
  tile: number;
  run: number;
  level: number;
  filled: number | null;
  growth: number;
}>();

const summary = sales.summarize((c) => ({
  some: c.gap.gt(0).any(),
  every: c.gap.gt(0).all({ missing: "propagate" }),
  usual: c.shop.mode(),
  second: c.at.nth(1),
  best: c.shop.maxBy(c.n),
  shops: c.shop.joinText(", "),
  gaps: c.gap.list(),
  kept: c.gap.list({ missing: "keep" }),
  digits: c.gap.aggregate((values) => values.map((value) => value.toFixed()).join()),
  positive: c.n.onlyIf(c.n.gt(0)).sum(),
}));
expectTypeOf(row(summary)).toEqualTypeOf<{
  some: boolean;
  every: boolean | null;
  usual: string | null;
  second: Date | null;
  best: string | null;
  shops: string;
  gaps: number[];
  kept: (number | null)[];
  digits: string | null;
  positive: number;
}>();

unknown.mutate((c) => ({
  day: makeDate(c("y"), c("m"), 1),
  n: c("x").aggregate((values: number[]) => Math.max(...values)),
  all: c("x").list(),
}));

// @ts-expect-error: no such unit
sales.mutate((c) => ({ slot: c.at.truncate("15 mins") }));
// @ts-expect-error: a span needs times
sales.mutate((c) => ({ weekly: c.n.rolling("7 days").sum() }));
// @ts-expect-error: the times are text
sales.mutate((c) => ({ weekly: c.n.rolling("7 days", { time: c.shop }).sum() }));
// @ts-expect-error: numbers are not conditions
sales.summarize((c) => ({ some: c.n.any() }));
// @ts-expect-error: the month is text
sales.mutate((c) => ({ day: makeDate(c.n, c.shop, 1) }));
// @ts-expect-error: a misspelt option
sales.mutate((c) => ({ day: makeDate(c.n, 1, 1, { invlid: "missing" }) }));
