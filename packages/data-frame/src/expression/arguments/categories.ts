import { checkBoolean, checkChoice, checkInteger, checkOptions, checkString } from "@ogive/numeric/internal";
import { valueText } from "../../column/value-text.ts";
import { LEVEL_STATISTICS, type LevelStatistic } from "../../operations/categories.ts";
import type { Operation } from "../node.ts";
import { scalarsOf } from "./scalars.ts";

/** The options of `reorder`. */
export interface ReorderOptions {
  /** What the levels are sorted by. Default `"median"`. */
  readonly statistic?: LevelStatistic | undefined;
  /** Whether the greatest comes first. Default false. */
  readonly descending?: boolean | undefined;
}

export function reorderOperation(options: ReorderOptions): Operation {
  checkOptions(options, ["statistic", "descending"], "reorder");
  return {
    op: "reorder",
    statistic: checkChoice(options.statistic ?? "median", LEVEL_STATISTICS, "statistic"),
    descending: checkBoolean(options.descending ?? false, "descending"),
  };
}

export function lumpOperation(n: number, options: { readonly other?: string | undefined }): Operation {
  checkOptions(options, ["other"], "lump");
  return { op: "lump", n: checkInteger(n, "n", { min: 1 }), other: checkString(options.other ?? "Other", "other") };
}

export function relevelOperation(levels: readonly unknown[]): Operation {
  const first = scalarsOf(levels, "relevel");
  if (first.length === 0 || first.includes(null))
    throw new TypeError("relevel needs the levels that are to come first.");
  return { op: "relevel", first: first.map((level) => valueText(level)) };
}
