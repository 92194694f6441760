import type { MissingPolicy } from "@ogive/numeric";
import { runningSums } from "@ogive/numeric/internal";
import type { ColumnType } from "../column/column-type.ts";
import { numbersOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { floatVector, intVector, wholeVector, type Vector } from "../column/vector.ts";
import { closedType, expectKind, expectOrder, FLOAT, INTEGER, sameAs, unify } from "../expression/value-info.ts";
import { bigRunningSums, nearZero } from "../kernels/big-integers.ts";
import { orderKeys } from "../kernels/order-keys.ts";
import { withinRange } from "../kernels/rescale.ts";
import { rollingKernel, type MovingWindow } from "../kernels/rolling.ts";
import { ranks, rowNumbers, runningExtremeRows, shifted, withinGroups, type Ranking } from "../kernels/windows.ts";
import { differenceUnit } from "../units/convert-unit.ts";
import type { Window } from "./entry.ts";

type Running = Window<{ missing: MissingPolicy }>;

export interface WindowOperations {
  /** No args. From 1. */
  rowNumber: Window;
  /** A negative offset leads. A second arg, if there is one, stands in for rows outside the group. */
  lag: Window<{ offset: number }>;
  cumsum: Running;
  cummin: Running;
  cummax: Running;
  rank: Window<Ranking>;
  rolling: Window<MovingWindow>;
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
    cummin: runningExtreme(1),
    cummax: runningExtreme(-1),
    rank: {
      kind: "window",
      type([x], { ties }) {
        // A categorical is ranked by its levels, ordered or not.
        if (x.type !== "categorical") expectOrder("rank", x);
        return ties === "average" ? FLOAT : INTEGER;
      },
      kernel: ([x], node, groups, type) => numberVector(ranks(x, groups, node), type),
    },
    rolling: {
      kind: "window",
      type([x], { statistic }) {
        expectKind("rolling", x, "numbers");
        const whole = ["sum", "min", "max"].includes(statistic) && closedType([x]) === "integer";
        return { type: whole ? "integer" : "float64", unit: statistic === "sd" ? differenceUnit(x.unit) : x.unit };
      },
      kernel([x], node, groups, type) {
        const values = numbersOf(node.statistic === "sd" ? nearZero(x, groups) : x);
        return numberVector(withinGroups(values, groups, rollingKernel(node, groups.nrow)), type);
      },
    },
  };
}
