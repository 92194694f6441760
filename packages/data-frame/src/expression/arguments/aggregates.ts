import type { MissingOptions, MissingPolicy } from "@ogive/numeric";
import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOptions,
  checkString,
  type QuantileType,
} from "@ogive/numeric/internal";
import { checkColumnType, type ColumnType } from "../../column/column-type.ts";
import { quoted } from "../../column/value-text.ts";
import { ExprBase } from "../expr-base.ts";
import type { Operation } from "../node.ts";

/** The options of `variance` and `sd`. */
export interface SpreadOptions extends MissingOptions {
  /** The sum of squares is divided by `n - ddof`. Default 1. */
  readonly ddof?: number | undefined;
}

/** The options of `list`. */
export interface ListOptions {
  /** As in other aggregates, or `"keep"` to list the missing values too. Default `"skip"`. */
  readonly missing?: MissingPolicy | "keep" | undefined;
}

/** The options of `aggregate`. */
export interface AggregateOptions extends MissingOptions {
  /** The result's type. Default: the narrowest that holds what the function gives. */
  readonly type?: ColumnType | undefined;
}

export function missingOption(
  options: MissingOptions,
  method: string,
  others: string[] = [],
  usual: MissingPolicy = "skip",
): MissingPolicy {
  checkOptions(options, ["missing", ...others], method);
  return checkChoice(options.missing ?? usual, ["skip", "propagate", "error"], "missing");
}

export function spreadOperation(op: "variance" | "sd", options: SpreadOptions): Operation {
  const missing = missingOption(options, op, ["ddof"]);
  return { op, missing, ddof: checkNumber(options.ddof ?? 1, "ddof", { min: 0 }) };
}

export function quantileOperation(p: number, options: MissingOptions & { type?: QuantileType }): Operation {
  const missing = missingOption(options, "quantile", ["type"]);
  const type = checkChoice(options.type ?? 7, [1, 2, 3, 4, 5, 6, 7, 8, 9], "type");
  return { op: "quantile", p: checkNumber(p, "p", { min: 0, max: 1 }), type, missing };
}

/** A column's name would be taken for a constant, by which all the rows tie. */
export function checkKey(key: unknown, method: string): unknown {
  if (key instanceof ExprBase) return key;
  throw new TypeError(`The key of ${method} must be an expression such as c.x, not ${quoted(key)}.`);
}

export function nthOperation(index: number, options: MissingOptions): Operation {
  return { op: "nth", index: checkInteger(index, "index"), missing: missingOption(options, "nth", [], "propagate") };
}

export function joinTextOperation(separator: string, options: MissingOptions): Operation {
  return {
    op: "joinText",
    separator: checkString(separator, "separator"),
    missing: missingOption(options, "joinText"),
  };
}

export function listOperation(options: ListOptions): Operation {
  checkOptions(options, ["missing"], "list");
  return {
    op: "list",
    missing: checkChoice(options.missing ?? "skip", ["skip", "keep", "propagate", "error"], "missing"),
  };
}

export function aggregateOperation(fn: (values: never[]) => unknown, options: AggregateOptions): Operation {
  checkFunction(fn, "The argument of aggregate");
  const missing = missingOption(options, "aggregate", ["type"]);
  return { op: "aggregate", fn, missing, type: options.type && checkColumnType(options.type) };
}
