import type { MissingPolicy } from "@ogive/numeric";
import { groupedMeans, groupedSums, groupedVariances, type QuantileType } from "@ogive/numeric/internal";
import { cast } from "../column/cast.ts";
import { isTemporalType, type ColumnType } from "../column/column-type.ts";
import { metadataOf } from "../column/metadata.ts";
import { numbersOf, validityOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { booleanVector, floatVector, intVector, wholeVector, type Vector } from "../column/vector.ts";
import {
  BOOLEAN,
  closedType,
  expectKind,
  expectOrder,
  FLOAT,
  INTEGER,
  sameAs,
  STRING,
  type ColumnInfo,
  type ValueInfo,
} from "../expression/value-info.ts";
import {
  completePairs,
  countDistinct,
  countPresent,
  endRows,
  extremes,
  means,
  modeRows,
  nthRows,
  products,
  quantified,
  sds,
  sums,
} from "../kernels/aggregates.ts";
import { nearZero } from "../kernels/big-integers.ts";
import { gathered, mapGroups } from "../kernels/gather.ts";
import { extremeRows, groupedCorrelations, groupedQuantiles, groupedWeightedMeans } from "../kernels/group-kernels.ts";
import { orderKeys } from "../kernels/order-keys.ts";
import { isExtreme } from "../kernels/rescale.ts";
import { nearestMicrosecond } from "../time/microseconds.ts";
import { differenceUnit } from "../units/convert-unit.ts";
import { raiseUnit } from "../units/unit-algebra.ts";
import type { Aggregate } from "./entry.ts";
import { ofNumbers } from "./of-numbers.ts";

type Statistic<S = unknown> = Aggregate<S & { missing: MissingPolicy }>;

export interface AggregateOperations {
  /** No args. */
  rowCount: Aggregate;
  count: Aggregate;
  nUnique: Statistic;
  sum: Statistic;
  product: Statistic;
  any: Statistic;
  all: Statistic;
  mean: Statistic;
  variance: Statistic<{ ddof: number }>;
  sd: Statistic<{ ddof: number }>;
  quantile: Statistic<{ p: number; type: QuantileType }>;
  min: Statistic;
  max: Statistic;
  /** [value, key]. */
  minBy: Statistic;
  maxBy: Statistic;
  mode: Statistic;
  first: Statistic;
  last: Statistic;
  /** From 0, or from -1 at the end. */
  nth: Statistic<{ index: number }>;
  /** [x, y], over the complete pairs. */
  cor: Statistic;
  /** [values, weights], over the complete pairs. */
  weightedMean: Statistic;
  joinText: Statistic<{ separator: string }>;
  list: Aggregate<{ missing: MissingPolicy | "keep" }>;
  aggregate: Statistic<{ fn: (values: never[]) => unknown; type?: ColumnType | undefined }>;
}

function centerType(method: string, x: ValueInfo): ColumnInfo {
  expectKind(method, x, "numbers", "dates");
  return { type: isTemporalType(x.type) ? "datetime" : "float64", unit: x.unit, label: x.label };
}

function centerVector(x: Vector, values: Float64Array): Vector {
  return isTemporalType(x.type) ? floatVector(values.map(nearestMicrosecond), "datetime") : floatVector(values);
}

function extreme(greatest: boolean): Statistic {
  return {
    kind: "aggregate",
    type([x], { op }) {
      expectOrder(op, x);
      return sameAs(x);
    },
    kernel: ([x], _, slots) => extremes(x, slots, greatest),
  };
}

function atExtreme(greatest: boolean): Statistic {
  return {
    kind: "aggregate",
    type([x, key], { op }) {
      expectOrder(`The key of ${op}`, key);
      return sameAs(x);
    },
    kernel: ([x, key], _, { ids, count }) => take(x, extremeRows(orderKeys(key), ids, count, greatest)),
  };
}

function quantifier(sought: 0 | 1): Statistic {
  return {
    kind: "aggregate",
    isCondition: true,
    type([x], { op }) {
      expectKind(op, x, "booleans");
      return BOOLEAN;
    },
    kernel: ([x], _, slots) => booleanVector(quantified(numbersOf(x), slots, sought)),
  };
}

function end(last: boolean): Statistic {
  return {
    kind: "aggregate",
    picksRow: true,
    type: ([x]) => sameAs(x),
    kernel: ([x], { missing }, slots) =>
      take(x, endRows(slots, last, missing === "skip" ? validityOf(x.storage) : undefined)),
  };
}

export function aggregateOperations(): AggregateOperations {
  return {
    rowCount: { kind: "aggregate", type: () => INTEGER, kernel: (_args, _node, { sizes }) => intVector(sizes) },
    count: {
      kind: "aggregate",
      type: () => INTEGER,
      kernel: ([x], _, slots) => intVector(countPresent(validityOf(x.storage), slots)),
    },
    nUnique: { kind: "aggregate", type: () => INTEGER, kernel: ([x], _, slots) => intVector(countDistinct(x, slots)) },
    sum: {
      kind: "aggregate",
      type: ofNumbers(([x]) => ({ type: closedType([x]), unit: x.unit, label: x.label })),
      kernel: ([x], _, slots) => sums(x, slots),
      streamed: (x, type, _, { ids, count }) =>
        (type === "float64" ? floatVector : wholeVector)(groupedSums(x, ids, count)),
    },
    product: {
      kind: "aggregate",
      type: ofNumbers(() => FLOAT),
      kernel: ([x], _, slots) => floatVector(products(numbersOf(x), slots)),
    },
    any: quantifier(1),
    all: quantifier(0),
    mean: {
      kind: "aggregate",
      type: ([x]) => centerType("mean", x),
      kernel: ([x], _, slots) => centerVector(x, means(x, slots)),
      streamed: (x, _type, _, { ids, count }) => floatVector(groupedMeans(x, ids, count)),
    },
    variance: {
      kind: "aggregate",
      type: ofNumbers(([{ unit }]) => ({ type: "float64", unit: raiseUnit(differenceUnit(unit), 2) })),
      kernel: ([x], { ddof }, slots) =>
        floatVector(groupedVariances(numbersOf(nearZero(x, slots)), slots.ids, slots.count, ddof)),
      streamed: (x, _, { ddof }, { ids, count }) => floatVector(groupedVariances(x, ids, count, ddof)),
    },
    sd: {
      kind: "aggregate",
      type: ofNumbers(([{ unit }]) => ({ type: "float64", unit: differenceUnit(unit) })),
      kernel: ([x], { ddof }, slots) => floatVector(sds(nearZero(x, slots), slots, ddof)),
      streamed(x, type, { ddof }, { ids, count, firstRows }) {
        const values = groupedVariances(x, ids, count, ddof).map(Math.sqrt);
        const needsRescaling = type === "float64" && values.some((sd, slot) => firstRows[slot]! >= 0 && isExtreme(sd));
        return needsRescaling ? undefined : floatVector(values);
      },
    },
    quantile: {
      kind: "aggregate",
      type: ([x]) => centerType("A median or quantile", x),
      kernel: ([x], { p, type }, { ids, sizes }) =>
        centerVector(x, groupedQuantiles(numbersOf(x), ids, sizes, p, type)),
    },
    min: extreme(false),
    max: extreme(true),
    minBy: atExtreme(false),
    maxBy: atExtreme(true),
    mode: { kind: "aggregate", type: ([x]) => sameAs(x), kernel: ([x], _, slots) => take(x, modeRows(x, slots)) },
    first: end(false),
    last: end(true),
    nth: {
      kind: "aggregate",
      picksRow: true,
      type: ([x]) => sameAs(x),
      kernel: ([x], { index, missing }, slots) =>
        take(x, nthRows(slots, index, missing === "skip" ? validityOf(x.storage) : undefined)),
    },
    cor: {
      kind: "aggregate",
      type: ofNumbers(() => FLOAT),
      kernel([x, y], _, slots) {
        const [a, b] = completePairs(nearZero(x, slots), nearZero(y, slots));
        return floatVector(
          groupedCorrelations(numbersOf(a), numbersOf(b), slots.ids, means(a, slots), means(b, slots)),
        );
      },
    },
    weightedMean: {
      kind: "aggregate",
      type: ofNumbers(([{ unit, label }]) => ({ type: "float64", unit, label })),
      kernel([x, y], _, { ids, count }) {
        const [values, weights] = completePairs(x, y);
        return floatVector(groupedWeightedMeans(numbersOf(values), numbersOf(weights), ids, count));
      },
    },
    joinText: {
      kind: "aggregate",
      type: () => STRING,
      kernel: ([x], { separator }, slots) =>
        mapGroups(cast(x, "string"), slots, (texts) => texts.join(separator), "string"),
    },
    list: {
      kind: "aggregate",
      type: ([x]) => ({ type: "list", ...metadataOf(x) }),
      kernel: ([x], { missing }, slots) => gathered(x, slots, missing === "keep"),
    },
    aggregate: {
      kind: "aggregate",
      guessesType: true,
      type: (_, { type }) => ({ type: type ?? "object" }),
      kernel: ([x], { fn, type }, slots) => mapGroups(x, slots, fn, type),
    },
  };
}
