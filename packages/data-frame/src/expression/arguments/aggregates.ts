import type { MissingOptions, MissingPolicy } from "@ogive/numeric";
import { checkChoice, checkNumber, checkOptions, type QuantileType } from "@ogive/numeric/internal";
import type { Operation } from "../node.ts";

/** The options of `variance` and `sd`. */
export interface SpreadOptions extends MissingOptions {
  /** The sum of squares is divided by `n - ddof`. Default 1. */
  readonly ddof?: number | undefined;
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
