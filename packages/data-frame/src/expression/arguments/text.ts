import { checkChoice, checkInteger, checkOptions, checkString } from "@ogive/numeric/internal";
import type { AmountOptions } from "../../amounts/read-amounts.ts";
import { invalidPolicy } from "../../column/invalid.ts";
import { quoted } from "../../column/value-text.ts";
import type { Pattern } from "../../operations/text.ts";
import type { Operation } from "../node.ts";

export function patternOf({ source, flags }: RegExp): Pattern {
  return { source, flags };
}

/** A string that is taken literally, or a regular expression. */
export function sought(pattern: string | RegExp, name: string): string | Pattern {
  return pattern instanceof RegExp ? patternOf(pattern) : checkString(pattern, name);
}

export function replaceOperation(pattern: string | RegExp, replacement: string): Operation {
  return { op: "replace", pattern: sought(pattern, "pattern"), replacement: checkString(replacement, "replacement") };
}

export function sliceOperation(start: number, end: number | undefined): Operation {
  return {
    op: "slice",
    start: checkInteger(start, "start"),
    end: end === undefined ? end : checkInteger(end, "end"),
  };
}

export function extractOperation(regExp: RegExp, group: number | string | undefined): Operation {
  if (!(regExp instanceof RegExp))
    throw new TypeError(`extract needs a regular expression such as /(\\d+)/, not ${quoted(regExp)}.`);
  // With an empty alternative it matches anything, and so lists its groups.
  const { length, groups = {} } = new RegExp(`${regExp.source}|`, regExp.flags).exec("")!;
  group ??= Math.min(1, length - 1);
  if (typeof group === "string" ? !Object.hasOwn(groups, group) : checkInteger(group, "group", { min: 0 }) >= length)
    throw new RangeError(`extract finds no group ${quoted(group)} in ${String(regExp)}.`);
  return { op: "extract", pattern: patternOf(regExp), group };
}

export function padOperation(op: "padStart" | "padEnd", width: number, fill: string): Operation {
  if (checkString(fill, "fill") === "") throw new RangeError(`The fill of ${op} cannot be empty.`);
  return { op, width: checkInteger(width, "width", { min: 0, max: 1e6 }), fill };
}

export function toNumberOperation(options: AmountOptions): Operation {
  checkOptions(options, ["decimal", "thousands", "invalid"], "toNumber");
  const { decimal, thousands } = options;
  if (decimal !== undefined) checkChoice(decimal, [".", ","], "decimal");
  if (thousands !== undefined && (checkString(thousands, "thousands").length > 1 || thousands === decimal))
    throw new RangeError('thousands must be one character other than the decimal mark, or "" for none.');
  return { op: "toNumber", decimal, thousands, invalid: invalidPolicy(options.invalid) };
}
