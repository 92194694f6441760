import { MS_PER_DAY, type TimePart, zoneNamed } from "@ogive/data-frame/internal";
import { guarded } from "../query/guard.ts";
import type { Scope } from "../query/scope.ts";
import { choose } from "../query/value.ts";

// The calendar is plain arithmetic on doubles, so that it is the same on every engine and for every year.
// Years begin in March, which puts the leap day last (Neri and Schneider 2023, "Euclidean affine functions").

/** Days from 1 March of the year 0 to 1 January 1970. */
const EPOCH = 719_468;

export function floorDiv(x: string, divisor: number): string {
  return `floor(${x} / ${divisor})`;
}

export function wholeMod(x: string, divisor: number): string {
  return `(${x} - ${floorDiv(x, divisor)} * ${divisor})`;
}

export interface Civil {
  /** Months since January of the year 0. */
  readonly months: string;
  readonly day: string;
}

export function civilFromDays(scope: Scope, days: string): Civil {
  const century = floorDiv(`(4 * ${days} + ${4 * EPOCH + 3})`, 146_097);
  const julian = scope.short(`(${days} + ${EPOCH} + ceil(${century} * 3 / 4))`);
  const year = floorDiv(`(4 * ${julian} + 3)`, 1461);
  const dayOfYear = scope.short(`(${julian} - ${floorDiv(`(1461 * ${year})`, 4)})`);
  const month = floorDiv(`(5 * ${dayOfYear} + 2)`, 153);
  return {
    months: scope.short(`(12 * ${year} + ${month} + 2)`),
    day: `(${dayOfYear} - ${floorDiv(`(153 * ${month} + 2)`, 5)} + 1)`,
  };
}

/** Days since 1970 of the first day of a month, which is counted from January of the year 0. */
export function firstOfMonth(scope: Scope, months: string): string {
  const fromMarch = scope.short(`(${months} - 2)`);
  const year = floorDiv(fromMarch, 12);
  const leapDays = `${floorDiv(year, 4)} - ${floorDiv(year, 100)} + ${floorDiv(year, 400)}`;
  return scope.short(
    `(365 * ${year} + ${leapDays} + ${floorDiv(`(153 * ${wholeMod(fromMarch, 12)} + 2)`, 5)} - ${EPOCH})`,
  );
}

/** A field of a clock reading, which is given as if it were in UTC. */
export function timePart(scope: Scope, local: string, part: TimePart): string {
  const days = floorDiv(local, MS_PER_DAY);
  if (part === "weekday") return `(${wholeMod(`(${days} + 3)`, 7)} + 1)`;
  if (part === "hour") return wholeMod(floorDiv(local, 3_600_000), 24);
  if (part === "minute" || part === "second") return wholeMod(floorDiv(local, part === "minute" ? 60_000 : 1000), 60);
  if (part === "isoYear" || part === "isoWeek") {
    const thursday = scope.short(`(${floorDiv(`(${days} + 3)`, 7)} * ${7 * MS_PER_DAY})`);
    return part === "isoYear"
      ? timePart(scope, thursday, "year")
      : `ceil(${timePart(scope, thursday, "dayOfYear")} / 7)`;
  }
  const { months, day } = civilFromDays(scope, days);
  if (part === "year") return floorDiv(months, 12);
  if (part === "month") return `(${wholeMod(months, 12)} + 1)`;
  if (part === "quarter") return `(${wholeMod(floorDiv(months, 3), 4)} + 1)`;
  return part === "day" ? day : `(${days} - ${firstOfMonth(scope, `12 * ${floorDiv(months, 12)}`)} + 1)`;
}

export function fixedOffset(zone = "UTC"): number | undefined {
  return /^(UTC$|[+-])/.test(zone) ? zoneNamed(zone)(0) : undefined;
}

/** Engines differ on what a short name such as `PST` means. */
function fullName(timeZone: string): string {
  return timeZone.includes("/") ? timeZone : new Intl.DateTimeFormat("en-US", { timeZone }).resolvedOptions().timeZone;
}

/** Milliseconds by which the zone's clocks are ahead of UTC at an instant. */
export function offsetAt(scope: Scope, time: string, zone: string): string {
  const { dialect } = scope;
  const seconds = floorDiv(time, 1000);
  const offset = `(1000 * ${dialect.zoneOffset(seconds, fullName(zone))})`;
  if (!dialect.zoneRange) return scope.short(offset);
  const [first, last] = dialect.zoneRange;
  return scope.short(
    guarded(dialect, offset, `abs(${seconds} - ${(first + last) / 2}) > ${(last - first) / 2}`, "zone"),
  );
}

/** What the zone's clocks read at an instant. */
export function localTime(scope: Scope, time: string, zone: string | undefined): string {
  const fixed = fixedOffset(zone);
  if (fixed === 0) return time;
  return scope.short(`(${time} + ${fixed === undefined ? offsetAt(scope, time, zone!) : scope.dialect.double(fixed)})`);
}

/** When the zone's clocks read `local`: the earlier of two such instants, and after the jump if there is none. */
export function instantOf(scope: Scope, clock: string, zone: string | undefined): string {
  const fixed = fixedOffset(zone);
  if (fixed !== undefined) return fixed === 0 ? clock : `(${clock} - ${scope.dialect.double(fixed)})`;
  const local = scope.define(clock);
  const [before, after] = ["-", "+"].map((sign) =>
    scope.define(offsetAt(scope, `(${local} ${sign} ${MS_PER_DAY})`, zone!)),
  );
  const holds = (offset: string) => `(${offsetAt(scope, `(${local} - ${offset})`, zone!)} = ${offset})`;
  return `(${local} - ${choose([[`NOT ${holds(before!)} AND ${holds(after!)}`, after!]], before)})`;
}
