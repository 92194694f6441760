import type { MissingPolicy } from "@ogive/numeric";
import { runningSums } from "@ogive/numeric/internal";
import type { ColumnType } from "../column/column-type.ts";
import { numbersOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { floatVector, intVector, wholeVector, type Vector } from "../column/vector.ts";
import {
  closedType,
  expectKind,
  expectOrder,
  FLOAT,
  INTEGER,
  sameAs,
  unify,
  type ColumnInfo,
  type ValueInfo,
} from "../expression/value-info.ts";
import { bigRunningSums, nearZero } from "../kernels/big-integers.ts";
import { orderKeys } from "../kernels/order-keys.ts";
import { withinRange } from "../kernels/rescale.ts";
import { rollingKernel, type MovingWindow, type RollingStatistic } from "../kernels/rolling.ts";
import {
  exponentialMean,
  interpolateGaps,
  runningKernel,
  runningMean,
  runningProduct,
  type Smoothing,
} from "../kernels/running.ts";
import { rollOverTime, type TimeWindow } from "../kernels/time-window.ts";
import {
  ranks,
  relativeRanks,
  rowNumbers,
  runIds,
  runningExtremeRows,
  shifted,
  tileOf,
  withinGroups,
  type Ranking,
} from "../kernels/windows.ts";
import { differenceUnit } from "../units/convert-unit.ts";
import type { Window } from "./entry.ts";
import { ofNumbers } from "./of-numbers.ts";

type Running = Window<{ missing: MissingPolicy }>;

export interface WindowOperations {
  /** No args. From 1. */
  rowNumber: Window;
  /** A negative offset leads. A second arg, if there is one, stands in for rows outside the group. */
  lag: Window<{ offset: number }>;
  cumsum: Running;
  cumprod: Running;
  cummean: Running;
  cummin: Running;
  cummax: Running;
  ewm: Window<Smoothing & { missing: MissingPolicy }>;
  interpolate: Window;
  rank: Window<Ranking>;
  ntile: Window<{ n: number }>;
  percentRank: Window;
  runId: Window;
  rolling: Window<MovingWindow>;
  /** [values, times]. */
  rollingTime: Window<TimeWindow>;
}

function numberVector(values: Float64Array, type: ColumnType): Vector {
  return type === "integer" ? wholeVector(values) : floatVector(values);
}

/** The value so far for which `sign` times the value is least. */
function runningExtreme(sign: number): Running {
  return {
    kind: "window",
    type([x], { op }) {
      expectOrder(op, x);
      return sameAs(x);
    },
    kernel: ([x], { missing }, groups) => take(x, runningExtremeRows(orderKeys(x), groups, sign, missing === "skip")),
  };
}

/** A categorical is ranked by its levels, ordered or not. */
function rankType(method: string, x: ValueInfo, result: ColumnInfo): ColumnInfo {
  if (x.type !== "categorical") expectOrder(method, x);
  return result;
}

function rollingType(x: ValueInfo, statistic: RollingStatistic): ColumnInfo {
  expectKind("rolling", x, "numbers");
  const whole = ["sum", "min", "max"].includes(statistic) && closedType([x]) === "integer";
  return { type: whole ? "integer" : "float64", unit: statistic === "sd" ? differenceUnit(x.unit) : x.unit };
}

export function windowOperations(): WindowOperations {
  return {
    rowNumber: { kind: "window", type: () => INTEGER, kernel: (_args, _node, groups) => intVector(rowNumbers(groups)) },
    lag: {
      kind: "window",
      type: (args) => (args.length > 1 ? { ...unify("combine", args), label: args[0].label } : sameAs(args[0])),
      kernel: (args, { offset }, groups, type) => shifted(args, offset, groups, type),
    },
    cumsum: {
      kind: "window",
      type([x]) {
        expectKind("cumsum", x, "numbers");
        return { type: closedType([x]), unit: x.unit };
      },
      kernel([x], { missing }, groups, type) {
        if (type === "bigint") return bigRunningSums(x, groups.slots, missing === "skip");
        const sums = withinRange((values, out) => runningSums(values, missing === "skip", out));
        return numberVector(withinGroups(numbersOf(x), groups, sums), type);
      },
    },
    cumprod: {
      kind: "window",
      type: ofNumbers(() => FLOAT),
      kernel: ([x], { missing }, groups) =>
        floatVector(withinGroups(numbersOf(x), groups, runningKernel(runningProduct, missing === "skip"))),
    },
    cummean: {
      kind: "window",
      type: ofNumbers(([{ unit }]) => ({ type: "float64", unit })),
      kernel: ([x], { missing }, groups) =>
        floatVector(withinGroups(numbersOf(x), groups, withinRange(runningKernel(runningMean, missing === "skip")))),
    },
    cummin: runningExtreme(1),
    cummax: runningExtreme(-1),
    ewm: {
      kind: "window",
      type: ofNumbers(([{ unit }]) => ({ type: "float64", unit })),
      kernel: ([x], node, groups) =>
        floatVector(
          withinGroups(
            numbersOf(x),
            groups,
            runningKernel(() => exponentialMean(node), node.missing === "skip"),
          ),
        ),
    },
    interpolate: {
      kind: "window",
      type: ofNumbers(([{ unit, label }]) => ({ type: "float64", unit, label })),
      kernel: ([x], _, groups) => floatVector(withinGroups(numbersOf(x), groups, interpolateGaps)),
    },
    rank: {
      kind: "window",
      type: ([x], { ties }) => rankType("rank", x, ties === "average" ? FLOAT : INTEGER),
      kernel: ([x], node, groups, type) => numberVector(ranks(x, groups, node), type),
    },
    ntile: {
      kind: "window",
      type: ([x]) => rankType("ntile", x, INTEGER),
      kernel: ([x], { n }, groups) =>
        wholeVector(relativeRanks(x, groups, "first", (rank, count) => tileOf(rank, count, n))),
    },
    percentRank: {
      kind: "window",
      type: ([x]) => rankType("percentRank", x, FLOAT),
      kernel: ([x], _, groups) =>
        floatVector(relativeRanks(x, groups, "min", (rank, count) => (rank - 1) / (count - 1))),
    },
    runId: { kind: "window", type: () => INTEGER, kernel: ([x], _, groups) => intVector(runIds(x, groups)) },
    rolling: {
      kind: "window",
      type: ([x], { statistic }) => rollingType(x, statistic),
      kernel([x], node, groups, type) {
        const values = numbersOf(node.statistic === "sd" ? nearZero(x, groups) : x);
        return numberVector(withinGroups(values, groups, rollingKernel(node, groups.nrow)), type);
      },
    },
    rollingTime: {
      kind: "window",
      type([x, time], { statistic }) {
        expectKind("The time of rolling", time, "dates");
        return rollingType(x, statistic);
      },
      kernel([x, time], node, groups, type) {
        const values = numbersOf(node.statistic === "sd" ? nearZero(x, groups) : x);
        return numberVector(rollOverTime(values, time, groups, node), type);
      },
    },
  };
}
