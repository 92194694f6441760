import type { ColumnType } from "../column/column-type.ts";
import { concatVectors } from "../column/concat.ts";
import { numbersOf } from "../column/read.ts";
import { floatVector, type Vector } from "../column/vector.ts";
import { closedType, expectOrder, unify, type ValueInfo } from "../expression/value-info.ts";
import { extremes, means, sums } from "../kernels/aggregates.ts";
import { alongRows } from "../kernels/along-rows.ts";
import { stackedChoices } from "../kernels/choose.ts";
import { sharedUnit } from "../units/convert-unit.ts";
import type { Rowwise } from "./entry.ts";
import { ofNumbers } from "./of-numbers.ts";

type AlongRow = Rowwise<{ minCount: number }>;

/** Each takes any number of args, and is missing in a row where fewer than `minCount` are present. */
export interface AlongRowOperations {
  rowSum: AlongRow;
  rowMean: AlongRow;
  rowMin: AlongRow;
  rowMax: AlongRow;
}

function unitOfSum(args: readonly ValueInfo[]): ValueInfo["unit"] {
  return args.reduce<ValueInfo["unit"]>((unit, arg) => sharedUnit(unit, arg.unit, "add"), undefined);
}

function stackedNumbers(args: readonly Vector[], type: ColumnType): Vector {
  return concatVectors(type === "bigint" ? args : args.map((arg) => floatVector(numbersOf(arg), type)), type);
}

/** What memory and SQL both say when categories have no one order. */
export function unlikeLevelsError(method: string): TypeError {
  return new TypeError(`${method} needs the same levels in every ordered categorical, and any text among them.`);
}

function extreme(greatest: boolean): AlongRow {
  return {
    kind: "rowwise",
    type(args, { op }) {
      for (const arg of args) expectOrder(op, arg);
      const result = unify("compare", args);
      if (!result.ordered && args.some((arg) => arg.ordered)) throw unlikeLevelsError(op);
      return result;
    },
    kernel(args, { op, minCount }, { type, length }) {
      const stacked = stackedChoices(args, type);
      if (type === "categorical" && !stacked.ordered) throw unlikeLevelsError(op);
      return alongRows(stacked, length, minCount, (slots) => extremes(stacked, slots, greatest));
    },
  };
}

export function alongRowOperations(): AlongRowOperations {
  return {
    rowSum: {
      kind: "rowwise",
      type: ofNumbers((args) => ({ type: closedType(args), unit: unitOfSum(args) })),
      kernel(args, { minCount }, { type, length }) {
        const stacked = stackedNumbers(args, type);
        return alongRows(stacked, length, minCount, (slots) => sums(stacked, slots));
      },
    },
    rowMean: {
      kind: "rowwise",
      type: ofNumbers((args) => ({ type: "float64", unit: unitOfSum(args) })),
      kernel(args, { minCount }, { type, length }) {
        const stacked = stackedNumbers(args, type);
        return alongRows(stacked, length, minCount, (slots) => floatVector(means(stacked, slots)));
      },
    },
    rowMin: extreme(false),
    rowMax: extreme(true),
  };
}
