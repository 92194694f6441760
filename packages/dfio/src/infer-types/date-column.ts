import type { ColumnType } from "@ogive/data-frame";
import { floatVector, formatIsoDate, startOfDay, type Vector } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { inTimeZone } from "../reading/time-zone.ts";
import {
  DATE_ORDERS,
  hasShortYear,
  namesZone,
  needsCentury,
  splitDate,
  splitDeclaredDate,
  timeOf,
  type DateOrder,
  type DateParts,
} from "./date-text.ts";
import { keepAsText, misfitError } from "./misfit-error.ts";
import { firstMisfit, spread, type TextCells, type Typing } from "./text-cells.ts";
import { CLOCK, TOO_FINE, ZONED } from "./traits.ts";

export interface DateColumn {
  /** Undefined when the cells are dates, but must stay text. */
  vector: Vector | undefined;
  /** The order, if the cells settled it. */
  dateOrder?: DateOrder | undefined;
}

/** A column of the times that `values` holds, which it takes over. */
export function timeVector(
  values: Float64Array,
  traits: number,
  wanted: ColumnType | undefined,
  typing: Typing,
): Vector {
  const type = wanted ?? (traits & CLOCK ? "datetime" : "date");
  if (type === "date" && traits & CLOCK) values.forEach((time, row) => (values[row] = startOfDay(time)));
  else if (traits & TOO_FINE) {
    typing.warn(
      "time-precision",
      `The times in column ${typing.label} have more decimals than a time holds, which were cut.`,
    );
  }
  return floatVector(values, type);
}

/** The column in the reader's `timeZone`, for the rows that name no zone. */
export function inZoneOfTyping(vector: Vector, typing: Typing, isLocal?: (row: number) => boolean): Vector {
  return inTimeZone(vector, {
    timeZone: typing.timeZone,
    isLocal,
    doubt: (code, predicate, row) => typing.warn(code, `Column ${typing.label} ${predicate}.`, row),
  });
}

/** The orders to weigh for dates spelled like `parts`. A short year comes first only in the style of ISO 8601. */
function ordersFor(parts: DateParts): readonly DateOrder[] {
  return parts.separator === "-" && hasShortYear(parts) ? DATE_ORDERS : ["dmy", "mdy"];
}

/** The dates of a column, or undefined if some cell is no date. */
export function dateColumn(cells: TextCells, wanted: ColumnType | undefined, typing: Typing): DateColumn | undefined {
  const declared = wanted !== undefined && !typing.inherited;
  const split = (text: string): DateParts | undefined => {
    const parts = declared ? splitDeclaredDate(text) : splitDate(text);
    // A time's date is the day that was typed, and not the day that it then was in UTC.
    return wanted === "date" && parts?.offset ? { ...parts, offset: 0 } : parts;
  };
  const inDoubt = (kind: string, code: number, problem: string): DateColumn =>
    keepAsText(cells, { kind, code, problem }, wanted, typing);
  let orders: readonly DateOrder[] | undefined = typing.dateOrder && [typing.dateOrder];
  let traits = 0;
  let dotted = true as boolean;
  let shortYear = -1;
  const times = new Map<DateOrder, Float64Array>();
  const timesFor = (order: DateOrder): Float64Array => {
    if (!times.has(order)) times.set(order, times.get("ymd")?.slice() ?? new Float64Array(cells.size).fill(NaN));
    return times.get(order)!;
  };

  const misfit = firstMisfit(cells, typing, (text, code) => {
    const parts = split(text);
    if (!parts || (typing.inherited && wanted === "date" && parts.traits & CLOCK)) return false;
    traits |= parts.traits;
    if (shortYear < 0 && hasShortYear(parts)) shortYear = code;
    if (parts.separator !== undefined) {
      dotted &&= parts.separator === ".";
      orders ??= ordersFor(parts);
    }
    // Until a date of open order appears, one array serves every order.
    const fitting = (orders ?? (["ymd"] as const)).filter(
      (order) => !Number.isNaN((timesFor(order)[code] = timeOf(parts, order, typing.centuryStart))),
    );
    if (orders) orders = fitting;
    return fitting.length > 0;
  });
  if (misfit >= 0) {
    const parts = split(cells.textAt(misfit).trim());
    const otherOrder = parts?.separator && DATE_ORDERS.some((order) => !Number.isNaN(timeOf(parts, order)));
    if (!otherOrder || orders?.length) {
      if (wanted) throw misfitError(cells, misfit, wanted, typing);
      return undefined;
    }
    const against =
      typing.dateOrder && !typing.inherited
        ? `dateOrder "${typing.dateOrder}"`
        : "the dateOrder of the dates before it";
    return inDoubt("date-order", misfit, `does not fit ${against}. Correct it, or choose another type in types.`);
  }
  if (traits === 0 && !wanted) return undefined;

  if (dotted && orders?.includes("dmy")) orders = ["dmy"];
  const [order = "ymd", ...others] = orders ?? [];
  const byCode = timesFor(order);
  const disputed = byCode.findIndex((time, code) => others.some((other) => !Object.is(timesFor(other)[code], time)));
  if (disputed >= 0) {
    const choices = orders!.map((choice) => `"${choice}"`).join(" or ");
    return inDoubt("date-order", disputed, `could be more than one day. Pass dateOrder: ${choices}.`);
  }
  if (shortYear >= 0 && typing.centuryStart === undefined) {
    const open = firstMisfit(cells, typing, (text) => !needsCentury(split(text)!, order));
    const advice = "Pass centuryStart, the earliest year that two digits can stand for, such as 1930.";
    if (open >= 0) return inDoubt("two-digit-year", open, `could be in either century. ${advice}`);
    const reading = `${quoted(cells.textAt(shortYear))} as ${formatIsoDate(byCode[shortYear]!)}`;
    const message = `Column ${typing.label} has years of two digits, which were read as 1969 to 2029: ${reading}.`;
    if (!typing.inherited)
      typing.warn("two-digit-year", `${message} Pass centuryStart for others.`, cells.codes.indexOf(shortYear));
  }
  const merged = traits & TOO_FINE && !wanted ? firstMerged(cells, byCode) : -1;
  if (merged >= 0) {
    const advice = 'Give it "datetime" in types to cut such times.';
    return inDoubt("time-precision", merged, `differs from another time only in decimals that are not kept. ${advice}`);
  }
  const vector = inZoneOfTyping(
    timeVector(spread(byCode, cells.codes), traits, wanted, typing),
    typing,
    (row) => !(traits & ZONED) || !namesZone(cells.textAt(cells.codes[row]!)),
  );
  return { vector, dateOrder: orders?.length === 1 ? order : undefined };
}

/** The code of a text that has the time of an earlier one, though its fraction of a second differs; or -1. */
function firstMerged(cells: TextCells, byCode: Float64Array): number {
  const shared = new Set(byCode.toSorted().filter((time, i, sorted) => time === sorted[i - 1]));
  const fractions = new Map<number, string>();
  return byCode.findIndex((time, code) => {
    if (!shared.has(time)) return false;
    const fraction = splitDate(cells.textAt(code).trim())!.fraction.replace(/0+$/, "");
    if (!fractions.has(time)) fractions.set(time, fraction);
    return fractions.get(time) !== fraction;
  });
}
