import { checkBoolean, checkChoice, checkInteger, checkOptions } from "@ogive/numeric/internal";
import type { MovingWindow } from "../../kernels/rolling.ts";
import type { RankTies } from "../../kernels/windows.ts";
import type { Operand } from "../expr-base.ts";
import type { Operation } from "../node.ts";

/** The options of `lag` and `lead`. */
export interface ShiftOptions<B> {
  /** The value where the row would be outside the group. Default: missing. */
  readonly fill?: Operand<B>;
}

/** The options of `rank`. */
export interface RankOptions {
  /** What tied values get. Default `"average"`, as in R. */
  readonly ties?: RankTies | undefined;
  /** Whether the greatest value has rank 1. Default false. */
  readonly descending?: boolean | undefined;
}

/** The options of `rolling`. */
export interface RollingOptions {
  /** Whether the window is centred on its row instead of ending there. An even one reaches further ahead. Default false. */
  readonly center?: boolean | undefined;
  /** How many values must be present in the window for a result. Default: all of them. */
  readonly minCount?: number | undefined;
}

/** The operation, followed by its fill if it has one. */
export function shiftOperation(
  method: "lag" | "lead",
  n: number,
  options: ShiftOptions<unknown>,
): [Operation, fill?: unknown] {
  checkOptions(options, ["fill"], method);
  checkInteger(n, "n", { min: 0 });
  const operation = { op: "lag", offset: method === "lag" ? n : 0 - n } as const;
  return options.fill == null ? [operation] : [operation, options.fill];
}

export function rankOperation(options: RankOptions): Operation {
  checkOptions(options, ["ties", "descending"], "rank");
  const ties = checkChoice(options.ties ?? "average", ["average", "min", "max", "first", "dense"], "ties");
  return { op: "rank", ties, descending: checkBoolean(options.descending ?? false, "descending") };
}

export function windowReach(n: number, options: RollingOptions): Omit<MovingWindow, "statistic"> {
  checkOptions(options, ["center", "minCount"], "rolling");
  checkInteger(n, "n", { min: 1 });
  const minCount = checkInteger(options.minCount ?? n, "minCount", { min: 1, max: n });
  const after = checkBoolean(options.center ?? false, "center") ? Math.floor(n / 2) : 0;
  return { before: n - 1 - after, after, minCount };
}
