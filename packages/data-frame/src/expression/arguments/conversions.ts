import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptions,
  checkString,
} from "@ogive/numeric/internal";
import type { LevelOptions } from "../../column/cast.ts";
import { checkColumnType, type ColumnType } from "../../column/column-type.ts";
import { isColumnInput } from "../../column/from-input.ts";
import { invalidPolicy, type InvalidOptions } from "../../column/invalid.ts";
import { valueText } from "../../column/value-text.ts";
import { entriesOf } from "../../frame/table.ts";
import { intervalLabels } from "../../kernels/cut.ts";
import type { Operation } from "../node.ts";
import { toScalar, type Scalar } from "../scalar.ts";
import { scalarsOf } from "./scalars.ts";

/** The options of `cut`. */
export interface CutOptions<Label extends string = string> {
  /** A name for each interval. Default: like `"(0,2]"`. */
  readonly labels?: readonly Label[] | undefined;
  /** Which end belongs to each interval. Default `"right"`. */
  readonly closed?: "left" | "right" | undefined;
  /** Whether the outermost edge that would be left out is included, like R's `include.lowest`. Default false, or true if the values decide the edges. */
  readonly includeEnds?: boolean | undefined;
  /** Whether the result is an ordered categorical. Default false. */
  readonly ordered?: boolean | undefined;
  /** Whether a number that is in no interval throws (`"error"`, the default) or becomes missing (`"missing"`). */
  readonly outside?: "error" | "missing" | undefined;
}

/** In place of the edges of `cut`: a number of classes, with equal counts or with the least variance within them. */
export type CutClasses =
  | { readonly quantiles: number; readonly natural?: undefined }
  | { readonly natural: number; readonly quantiles?: undefined };

/** The options of `recode`. */
export interface RecodeOptions<O = Scalar> {
  /** The new value for those that the table does not list. By default they are kept. */
  readonly otherwise?: O;
  /** Whether the result is a categorical, with its levels in the table's order. Default false. */
  readonly categorical?: boolean | undefined;
  /** Whether that categorical is ordered. Default false. */
  readonly ordered?: boolean | undefined;
}

function checkLabels(given: readonly string[], count: number): string[] {
  const labels = Array.from(given, (label) => checkString(label, "A label"));
  if (labels.length === count && new Set(labels).size === count) return labels;
  throw new RangeError(`cut needs ${count} distinct labels, one for each interval.`);
}

export function cutOperation(edges: Iterable<number> | CutClasses, options: CutOptions): Operation {
  checkOptions(options, ["labels", "closed", "includeEnds", "ordered", "outside"], "cut");
  const byData = typeof edges === "object" && !isColumnInput(edges);
  const style = {
    closed: checkChoice(options.closed ?? "right", ["left", "right"], "closed"),
    includeEnds: checkBoolean(options.includeEnds ?? byData, "includeEnds"),
    ordered: checkBoolean(options.ordered ?? false, "ordered"),
    outside: invalidPolicy(options.outside, "outside"),
  };
  if (byData) {
    checkOptions(edges, ["quantiles", "natural"], "cut");
    const { quantiles, natural } = edges as Partial<Record<keyof CutClasses, number>>;
    if ((quantiles === undefined) === (natural === undefined))
      throw new TypeError("cut takes edges, { quantiles: k } or { natural: k }.");
    const method = natural === undefined ? "quantiles" : "natural";
    const count = checkInteger(quantiles ?? natural, method, { min: 1, max: 1e6 });
    return { op: "cutByData", method, count, labels: options.labels && checkLabels(options.labels, count), ...style };
  }
  const bounds = scalarsOf(edges, "cut") as number[];
  if (bounds.length < 2 || bounds.some((edge, i) => typeof edge !== "number" || edge <= (bounds[i - 1] ?? NaN))) {
    throw new RangeError("The edges of cut must be two or more numbers in increasing order.");
  }
  const labels = options.labels ?? intervalLabels(bounds, style.closed, style.includeEnds);
  return { op: "cut", edges: bounds, labels: checkLabels(labels, bounds.length - 1), ...style };
}

export function recodeOperation(table: object, options: RecodeOptions): Operation {
  checkOptions(options, ["otherwise", "categorical", "ordered"], "recode");
  const entries = entriesOf(table, "The table of recode");
  const [from, to] = [0, 1].map((side) =>
    scalarsOf(
      entries.map((entry) => entry[side]),
      "recode",
    ),
  );
  const otherwise = options.otherwise === undefined ? undefined : toScalar(options.otherwise, "otherwise");
  const categorical = checkBoolean(options.categorical ?? false, "categorical");
  const ordered = checkBoolean(options.ordered ?? false, "ordered");
  if (ordered && !categorical) throw new TypeError("recode takes ordered only with { categorical: true }.");
  const target = (value: Scalar) => (categorical && value !== null ? valueText(value) : value);
  const rest = otherwise === undefined ? otherwise : target(otherwise);
  return { op: "recode", from: from!, to: to!.map(target), otherwise: rest, categorical, ordered };
}

export function castOperation(type: ColumnType, options: LevelOptions & InvalidOptions): Operation {
  checkOptions(options, ["levels", "ordered", "invalid"], "cast");
  const levels = options.levels ? scalarsOf(options.levels, "levels").map((level) => valueText(level)) : undefined;
  return {
    op: "cast",
    type: checkColumnType(type),
    levels,
    ordered: options.ordered,
    invalid: invalidPolicy(options.invalid),
  };
}

export function mapOperation(fn: (value: never) => unknown, options: { readonly type?: ColumnType }): Operation {
  checkFunction(fn, "The argument of map");
  checkOptions(options, ["type"], "map");
  return { op: "map", fn, type: options.type && checkColumnType(options.type) };
}
