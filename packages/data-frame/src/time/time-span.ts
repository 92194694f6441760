import { quoted } from "../column/value-text.ts";
import { checkTimeUnit, type TimeUnit } from "./time-units.ts";

/** A unit of time, or a whole number of them such as `"15 minutes"`. */
export type TimeSpan = TimeUnit | `${TimeUnit}s` | `${number} ${TimeUnit | `${TimeUnit}s`}`;

export interface Span {
  readonly amount: number;
  readonly unit: TimeUnit;
}

export function checkTimeSpan(span: unknown, method: string): Span {
  const [, amount = 1, unit] = (typeof span === "string" && /^(?:([1-9]\d{0,14}) +)?([a-z]+)$/i.exec(span)) || [];
  if (unit) return { amount: +amount, unit: checkTimeUnit(unit) };
  throw new RangeError(
    `${method} takes a whole number of some unit of time, such as "15 minutes", not ${quoted(span)}.`,
  );
}
