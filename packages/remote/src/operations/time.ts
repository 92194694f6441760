import { CLOCK_UNITS, MONTHS_IN, MS_PER_DAY, type NodeOf, type TimeOperations } from "@ogive/data-frame/internal";
import { guarded } from "../query/guard.ts";
import { choose, type Value } from "../query/value.ts";
import {
  civilFromDays,
  firstOfMonth,
  floorDiv,
  instantOf,
  localTime,
  timePart,
  wholeMod,
} from "../translate/calendar.ts";
import { readText } from "../translate/cast.ts";
import { formatTime } from "../translate/format-time.ts";
import { microsecondsOf, nearestMicrosecond, withMicroseconds } from "../translate/microseconds.ts";
import { pick } from "../translate/numbers.ts";
import { parseTime } from "../translate/parse-time.ts";
import { asDouble, asText, type Step, type Written } from "../translate/step.ts";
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

function truncate(step: Step, node: NodeOf<"truncate">): string {
  const { scope, x } = step;
  const local = clockOf(step, x, node);
  const length = CLOCK_UNITS[node.unit];
  if (length) return `(${wholeMilliseconds(step, x)} - ${wholeMod(local, length)})`;
  let days = floorDiv(local, MS_PER_DAY);
  const span = MONTHS_IN[node.unit];
  if (node.unit === "week") days = `(${floorDiv(`(${days} + 3)`, 7)} * 7 - 3)`;
  else if (span) days = firstOfMonth(scope, `${floorDiv(civilFromDays(scope, days).months, span)} * ${span}`);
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
  let moved = `(${local} + ${amount} * ${(node.unit === "week" ? 7 : 1) * MS_PER_DAY})`;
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
    format: ({ scope, as, x }, node) => asText(formatTime(scope, as(x, "double"), node.format, zoneOf(x, node))),
    timePart: (step, node) => asDouble(timePart(step.scope, clockOf(step, step.x, node), node.part)),
    truncate: (step, node) => asDouble(truncate(step, node)),
    plus: (step, node) => asDouble(plus(step, node)),
    daysSince: daysBetween,
  };
}
