import { readReal } from "@ogive/aops/internal";
import type { DataFrame } from "@ogive/data-frame";
import type { MissingOptions, Numbers } from "@ogive/numeric";
import { checkChoice, checkString } from "@ogive/numeric/internal";
import { crosstab } from "../../tables/crosstab.ts";
import {
  checkCounts,
  checkWholeCounts,
  crosstabAxes,
  holdsCounts,
  isCrosstab,
  type TableAxis,
  type TwoWay,
  twoWay,
} from "../../tables/two-way.ts";
import { checkFrame } from "../test-samples.ts";

/** The options that pick a stratified table out of a frame. */
export interface StrataOptions<N extends string = string> extends MissingOptions {
  /** The frame's column of outcomes. */
  value?: N;
  /** The frame's column of groups. */
  by?: N;
  /** The frame's column of strata. */
  strata?: N;
  /** How many cases each of the frame's rows stands for, or the name of the column that says so. */
  weights?: N | Numbers;
}

/** Tables of one shape. A stratum of fewer than two cases says nothing, and is not among them. */
export interface Strata {
  tables: TwoWay[];
  axes: TableAxis[] | undefined;
  n: number;
  omitted: number;
}

function tabulated(x: unknown, { value, by, strata, weights, missing }: StrataOptions): unknown {
  if ([value, by, strata, weights].every((option) => option === undefined)) return x;
  checkFrame(x);
  const names = [checkString(by, "by"), checkString(value, "value"), checkString(strata, "strata")];
  return crosstab(x as DataFrame, names, { weights, missing });
}

/** The layers of a table, without the rows and columns that are empty in all. Undefined if a missing value is to propagate. */
export function readStrata(caller: string, x: unknown, options: StrataOptions): Strata | undefined {
  const missing = checkChoice(options.missing ?? "skip", ["skip", "propagate", "error"], "missing");
  const table = tabulated(x, options);
  const omitted = (isCrosstab(table) && table.omitted) || 0;
  if (omitted > 0 && missing === "error")
    throw new RangeError(`The data have a missing value in ${omitted} of their rows.`);
  if (omitted > 0 && missing === "propagate") return undefined;
  const needs = `${caller} needs a crosstab of three variables (group, outcome and stratum), or a frame with { value, by, strata }`;
  if (typeof table === "object" && table !== null && "nrow" in table) throw new TypeError(`${needs}.`);
  const { data, shape } = readReal(holdsCounts(table) ? table.counts : table, "The table");
  if (shape.length < 3) throw new RangeError(`${needs}, but the table has ${shape.length} axes.`);
  checkWholeCounts(checkCounts(data), caller);

  const [height, width] = shape as [number, number];
  const layers = data.length / (height * width);
  const layerAt = (rows: number[], columns: number[], layer: number): TwoWay => {
    const cells = rows.flatMap((i) => columns.map((j) => data[(i * width + j) * layers + layer]!));
    return twoWay(Float64Array.from(cells), rows.length, columns.length);
  };
  const all = [height, width].map((length) => Array.from({ length }, (_, i) => i)) as [number[], number[]];
  const whole = Array.from({ length: layers }, (_, layer) => layerAt(...all, layer));
  const informative = [...whole.keys()].filter((layer) => whole[layer]!.total > 1);
  const kept = (["rowTotals", "columnTotals"] as const).map((margin, axis) =>
    all[axis]!.filter((i) => informative.some((layer) => whole[layer]![margin][i]! > 0)),
  ) as [number[], number[]];
  if (kept.some(({ length }) => length < 2)) {
    throw new RangeError(
      `${caller} needs at least 2 groups and 2 outcomes in strata of 2 or more cases, but has ${kept[0].length} and ${kept[1].length}.`,
    );
  }
  const axes = isCrosstab(table)
    ? crosstabAxes(table)
        .slice(0, 2)
        .map((axis, i) => ({ ...axis, labels: kept[i]!.map((at) => axis.labels[at]!) }))
    : undefined;
  const tables = informative.map((layer) => layerAt(...kept, layer));
  return { tables, axes, n: whole.reduce((n, { total }) => n + total, 0), omitted };
}
