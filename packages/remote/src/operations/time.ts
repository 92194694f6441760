import {
  CLOCK_UNITS,
  cycleOf,
  DAYS_IN,
  MAX_TIME,
  MONTHS_IN,
  MS_PER_DAY,
  type NodeOf,
  type TimeOperations,
} from "@ogive/data-frame/internal";
import { guarded } from "../query/guard.ts";
import { allPresent, choose, onlyIf, type Value } from "../query/value.ts";
import {
  civilFromDays,
  firstOfMonth,
  fixedOffset,
  floorDiv,
  instantOf,
  localTime,
  offsetAt,
  timePart,
  wholeMod,
} from "../translate/calendar.ts";
import { readText } from "../translate/cast.ts";
import { formatTime } from "../translate/format-time.ts";
import { microsecondsOf, nearestMicrosecond, withMicroseconds } from "../translate/microseconds.ts";
import { pick } from "../translate/numbers.ts";
import { parseTime } from "../translate/parse-time.ts";
import { asDouble, asText, type Step, type Written } from "../translate/step.ts";
import { type Reading, unitsBetween } from "../translate/time-between.ts";
import type { SqlOf } from "./entry.ts";

type Zoned = { readonly timeZone?: string | undefined };

/** A date is the same day everywhere, so only a datetime is seen from a zone. */
function zoneOf(value: Value, node: Zoned): string | undefined {
  return value.type === "datetime" ? node.timeZone : undefined;
}

function wholeMilliseconds(step: Step, value: Value): string {
  return value.type === "datetime" ? `floor(${step.as(value, "double")})` : step.as(value, "double");
}

function microseconds(step: Step, value: Value): string {
  return value.type === "datetime" ? microsecondsOf(step.as(value, "double")) : "0";
}

/** What the zone's clocks read, in whole milliseconds. */
function clockOf(step: Step, value: Value, node: Zoned): string {
  return localTime(step.scope, wholeMilliseconds(step, value), zoneOf(value, node));
}

function makeTime({ scope, dialect, args, as }: Step, { timeZone, invalid }: NodeOf<"makeTime">): string {
  const given = args.map((arg) => as(arg, "double"));
  // The bound keeps the arithmetic below from overflowing. No real time has a field past it.
  const fields = given.map((field) => scope.define(onlyIf(`abs(${field}) < 300000`, field)));
  const [year, month, day, hour, minute, second] = fields;
  const months = `(12 * ${year} + ${month} - 1)`;
  const days = scope.define(`(${firstOfMonth(scope, months)} + ${day} - 1)`);
  const checks = [
    ...fields.slice(0, 5).map((field) => `${field} = floor(${field})`),
    `${month} >= 1 AND ${month} <= 12 AND ${day} >= 1 AND ${days} < ${firstOfMonth(scope, `${months} + 1`)}`,
  ];
  const ticks = `floor(${second} * 1000000 + 0.5)`;
  const clock = second ? ` + (${hour} * 60 + ${minute}) * 60000 + ${floorDiv(ticks, 1000)}` : "";
  if (second) checks.push(...[24, 60, 60].map((limit, i) => `${fields[3 + i]} >= 0 AND ${fields[3 + i]} < ${limit}`));
  const reading = `(${days} * ${MS_PER_DAY}${clock})`;
  const local = scope.define(
    onlyIf([...checks, `abs(${reading}) <= ${dialect.double(MAX_TIME)}`].join(" AND "), reading),
  );
  const time = second ? withMicroseconds(scope.short(instantOf(scope, local, timeZone)), wholeMod(ticks, 1000)) : local;
  return invalid === "missing"
    ? time
    : guarded(dialect, time, `${allPresent(given)} AND (${local} IS NULL)`, "calendar");
}

/** The start of a period of `length` milliseconds on the zone's clocks, which may have changed since it began. */
function truncateClock(step: Step, node: NodeOf<"truncate">, length: number): string {
  const { scope, dialect, x } = step;
  const [time, local, zone] = [wholeMilliseconds(step, x), clockOf(step, x, node), zoneOf(x, node)];
  if (node.amount === 1) return `(${time} - ${wholeMod(local, length)})`;
  const elapsed = scope.define(wholeMod(scope.short(wholeMod(local, cycleOf(length))), length));
  if (fixedOffset(zone) !== undefined) return `(${time} - ${elapsed})`;
  const isCurrent = (instant: string) => `${offsetAt(scope, instant, zone!)} = ${local} - ${time}`;
  const unchanged = scope.define(isCurrent(`(${time} - ${elapsed})`));
  const start = scope.define(instantOf(scope, `(${local} - ${elapsed})`, zone));
  const result = choose([[unchanged, `${time} - ${elapsed}`]], start);
  return guarded(dialect, result, `NOT ${unchanged} AND ${isCurrent(`(${start} - 1)`)}`, "skipped");
}

function truncate(step: Step, node: NodeOf<"truncate">): string {
  const { scope, x } = step;
  const { amount, unit } = node;
  const length = CLOCK_UNITS[unit];
  if (length) return truncateClock(step, node, amount * length);
  let days = floorDiv(clockOf(step, x, node), MS_PER_DAY);
  if (unit === "week") days = `(${floorDiv(`(${days} + 3)`, 7)} * 7 - 3)`;
  else if (unit !== "day") {
    const { months } = civilFromDays(scope, days);
    const counted = unit === "year" ? months : scope.short(wholeMod(months, 12));
    days = firstOfMonth(scope, `${months} - ${wholeMod(counted, amount * MONTHS_IN[unit]!)}`);
  } else if (amount > 1)
    days = `(${days} - ${wholeMod(scope.short(`(${civilFromDays(scope, days).day} - 1)`), amount)})`;
  return instantOf(scope, `(${days} * ${MS_PER_DAY})`, zoneOf(x, node));
}

function plus(step: Step, node: NodeOf<"plus">): string {
  const { scope, dialect, x, y } = step;
  const [time, given] = [step.as(x, "double"), step.as(y, "double")];
  const length = CLOCK_UNITS[node.unit];
  if (length) return nearestMicrosecond(scope, `(${time} + ${given} * ${length})`);
  const amount = y.type.startsWith("float")
    ? scope.short(guarded(dialect, given, `${given} <> floor(${given}) AND (${time} IS NOT NULL)`, "fraction"))
    : given;
  const local = clockOf(step, x, node);
  const span = MONTHS_IN[node.unit];
  let moved = `(${local} + ${amount} * ${(DAYS_IN[node.unit] ?? 0) * MS_PER_DAY})`;
  if (span) {
    const { months, day } = civilFromDays(scope, floorDiv(local, MS_PER_DAY));
    const target = scope.define(`(${months} + ${amount} * ${span})`);
    const wanted = scope.short(`(${firstOfMonth(scope, target)} + ${day})`);
    const days = `(${pick("least", wanted, firstOfMonth(scope, `${target} + 1`))} - 1)`;
    moved = `(${days} * ${MS_PER_DAY} + ${wholeMod(local, MS_PER_DAY)})`;
  }
  const zone = zoneOf(x, node);
  if (x.type !== "datetime") return moved;
  const instant = withMicroseconds(scope.short(instantOf(scope, moved, zone)), microseconds(step, x));
  return zone === undefined ? instant : choose([[`${amount} = 0`, time]], instant);
}

export function daysBetween(step: Step, node: Zoned = {}): Written {
  const { x, y } = step;
  let span = `${clockOf(step, x, node)} - ${clockOf(step, y, node)}`;
  if (x.type === "datetime" || y.type === "datetime")
    span += ` + (${microseconds(step, x)} - ${microseconds(step, y)}) / 1000`;
  return asDouble(`((${span}) / ${MS_PER_DAY})`);
}

function since(step: Step, node: NodeOf<"since">): string {
  const { scope, x, y } = step;
  const reading = (value: Value, other: Value): Reading => {
    const milliseconds = CLOCK_UNITS[node.unit]
      ? instantOf(scope, wholeMilliseconds(step, value), value.type === "date" ? zoneOf(other, node) : undefined)
      : clockOf(step, value, node);
    return [scope.short(milliseconds), scope.short(microseconds(step, value))];
  };
  return unitsBetween(scope, reading(y, x), reading(x, y), node.unit);
}

function toDate(step: Step, node: NodeOf<"toDate">): string {
  const { scope, info } = step;
  return readText(step, node.invalid, (text) =>
    info.type === "date"
      ? `(${floorDiv(parseTime(scope, text, { ...node, timeZone: undefined }), MS_PER_DAY)} * ${MS_PER_DAY})`
      : parseTime(scope, text, node),
  );
}

export function timeSql(): SqlOf<TimeOperations> {
  return {
    toDate: (step, node) => asDouble(toDate(step, node)),
    makeTime: (step, node) => asDouble(makeTime(step, node)),
    date: (step, node) => asDouble(`(${floorDiv(clockOf(step, step.x, node), MS_PER_DAY)} * ${MS_PER_DAY})`),
    format: ({ scope, as, x }, node) => asText(formatTime(scope, as(x, "double"), node.format, zoneOf(x, node))),
    timePart: (step, node) => asDouble(timePart(step.scope, clockOf(step, step.x, node), node.part)),
    truncate: (step, node) => asDouble(truncate(step, node)),
    plus: (step, node) => asDouble(plus(step, node)),
    daysSince: daysBetween,
    since: (step, node) => asDouble(since(step, node)),
  };
}
