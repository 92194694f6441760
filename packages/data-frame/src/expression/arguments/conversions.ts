import { checkBoolean, checkChoice, checkFunction, checkOptions, checkString } from "@ogive/numeric/internal";
import type { LevelOptions } from "../../column/cast.ts";
import { checkColumnType, type ColumnType } from "../../column/column-type.ts";
import { invalidPolicy, type InvalidOptions } from "../../column/invalid.ts";
import { valueText } from "../../column/value-text.ts";
import { entriesOf } from "../../frame/table.ts";
import type { Operation } from "../node.ts";
import { toScalar } from "../scalar.ts";
import { scalarsOf } from "./scalars.ts";

/** The options of `cut`. */
export interface CutOptions {
  /** A name for each interval. Default: like `"(0,2]"`. */
  readonly labels?: readonly string[] | undefined;
  /** Which end belongs to each interval. Default `"right"`. */
  readonly closed?: "left" | "right" | undefined;
  /** Whether the outermost edge that would be left out is included, like R's `include.lowest`. Default false. */
  readonly includeEnds?: boolean | undefined;
  /** Whether the result is an ordered categorical. Default false. */
  readonly ordered?: boolean | undefined;
  /** Whether a number that is in no interval throws (`"error"`, the default) or becomes missing (`"missing"`). */
  readonly outside?: "error" | "missing" | undefined;
}

function intervalLabels(edges: readonly number[], closed: string, includeEnds: boolean): string[] {
  const texts = edges.map((edge) => String(Number(edge.toPrecision(15))).replace("Infinity", "Inf"));
  return texts.slice(1).map((upper, i) => {
    const opening = closed === "left" || (includeEnds && i === 0) ? "[" : "(";
    const closing = closed === "right" || (includeEnds && i === edges.length - 2) ? "]" : ")";
    return `${opening}${texts[i]},${upper}${closing}`;
  });
}

export function cutOperation(edges: Iterable<number>, options: CutOptions): Operation {
  checkOptions(options, ["labels", "closed", "includeEnds", "ordered", "outside"], "cut");
  const bounds = scalarsOf(edges, "cut") as number[];
  if (bounds.length < 2 || bounds.some((edge, i) => typeof edge !== "number" || edge <= (bounds[i - 1] ?? NaN))) {
    throw new RangeError("The edges of cut must be two or more numbers in increasing order.");
  }
  const closed = checkChoice(options.closed ?? "right", ["left", "right"], "closed");
  const includeEnds = checkBoolean(options.includeEnds ?? false, "includeEnds");
  const labels = Array.from(options.labels ?? intervalLabels(bounds, closed, includeEnds), (label) =>
    checkString(label, "A label"),
  );
  if (labels.length !== bounds.length - 1 || new Set(labels).size < labels.length) {
    throw new RangeError(`cut needs ${bounds.length - 1} distinct labels, one for each interval.`);
  }
  return {
    op: "cut",
    edges: bounds,
    labels,
    closed,
    includeEnds,
    ordered: checkBoolean(options.ordered ?? false, "ordered"),
    outside: invalidPolicy(options.outside, "outside"),
  };
}

export function recodeOperation(table: object, options: { readonly otherwise?: unknown }): Operation {
  checkOptions(options, ["otherwise"], "recode");
  const entries = entriesOf(table, "The table of recode");
  const [from, to] = [0, 1].map((side) =>
    scalarsOf(
      entries.map((entry) => entry[side]),
      "recode",
    ),
  );
  const otherwise = options.otherwise === undefined ? undefined : toScalar(options.otherwise, "otherwise");
  return { op: "recode", from: from!, to: to!, otherwise };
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
