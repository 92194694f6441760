import { isCompoundType } from "../column/column-type.ts";
import { castDescription, metadataOf } from "../column/metadata.ts";
import { describeValue, expectOrder, type ColumnInfo, type ValueInfo } from "../expression/value-info.ts";
import { byFrequency, categoriesOf, dropLevels, inOrder, lump, relevel, reorder } from "../kernels/categories.ts";
import { aggregateOperations } from "./aggregates.ts";
import type { Aggregate, Args, Rowwise, Settings, Window } from "./entry.ts";

export const LEVEL_STATISTICS = ["median", "mean", "sum", "sd", "min", "max", "first", "last", "count"] as const;

export type LevelStatistic = (typeof LEVEL_STATISTICS)[number];

/** A column has one list of levels, so all but `lump` look at the whole of it, whatever the groups. */
export interface CategoryOperations {
  inOrder: Window;
  byFrequency: Window;
  /** [categories, values]. */
  reorder: Window<{ statistic: LevelStatistic; descending: boolean }>;
  lump: Window<{ n: number; other: string }>;
  relevel: Rowwise<{ first: readonly string[] }>;
  dropLevels: Rowwise;
}

function categorical([x]: Args<ValueInfo>, { op }: Settings): ColumnInfo {
  if (isCompoundType(x.type)) throw new TypeError(`${op} needs single values, not ${describeValue(x)}.`);
  return { type: "categorical", ordered: x.ordered, ...metadataOf(castDescription(x, x.type, "categorical")) };
}

/** The aggregate that gives a statistic, and the node that it is to be given. */
function aggregateFor(statistic: LevelStatistic): [Aggregate, Settings] {
  const entry = aggregateOperations()[statistic === "median" ? "quantile" : statistic];
  const node = { op: "reorder", missing: "skip", p: 0.5, type: 7, ddof: 1 };
  return [entry as Aggregate, node];
}

export function categoryOperations(): CategoryOperations {
  return {
    inOrder: { kind: "window", type: categorical, kernel: ([x]) => inOrder(categoriesOf(x)) },
    byFrequency: { kind: "window", type: categorical, kernel: ([x]) => byFrequency(categoriesOf(x)) },
    reorder: {
      kind: "window",
      type(args, node) {
        const [entry, settings] = aggregateFor(node.statistic);
        const result = entry.type(args.slice(1) as never, settings);
        expectOrder("reorder", { ...args[1], ...result });
        return categorical(args, node);
      },
      kernel([x, by], { statistic, descending }) {
        const [entry, settings] = aggregateFor(statistic);
        return reorder(categoriesOf(x), by, (y, slots) => entry.kernel([y] as never, settings, slots), descending);
      },
    },
    lump: {
      kind: "window",
      type: categorical,
      kernel: ([x], { n, other }, groups) => lump(categoriesOf(x), n, other, groups),
    },
    relevel: { kind: "rowwise", type: categorical, kernel: ([x], { first }) => relevel(x, first) },
    dropLevels: { kind: "rowwise", type: categorical, kernel: ([x]) => dropLevels(categoriesOf(x)) },
  };
}
