import type { AnyRow, ColumnType, DataFrame, Metadata } from "@ogive/data-frame";
import {
  COLUMN_TYPES,
  describedAs,
  frameOf,
  fromValues,
  makeTable,
  type NamedVector,
} from "@ogive/data-frame/internal";
import type { Numbers } from "@ogive/numeric";
import { checkChoice, checkNumber, checkOptions } from "@ogive/numeric/internal";
import { readList } from "../input/numbers.ts";
import { freeName, kindOf, type VariableKind } from "./kind.ts";

/** Columns by their type, or by a family of types. */
export type TypeSelection = ColumnType | VariableKind | readonly (ColumnType | VariableKind)[];

/** The options of {@link describe}. */
export interface DescribeOptions {
  /** Probabilities from 0 to 1; by default the quartiles. The median is always added. */
  percentiles?: Numbers;
  /** The columns to describe. By default the numeric ones, or all if there are none. */
  include?: "all" | TypeSelection;
  /** The columns to leave out. Without `include`, all the others are described. */
  exclude?: TypeSelection;
}

/** What `describe` is to work out. */
export interface DescribePlan {
  names: string[];
  /** Ascending, each with its row's label. */
  percentiles: { p: number; label: string }[];
}

/** One column's results by the labels of their rows. */
export interface DescribedColumn extends Pick<Metadata, "unit" | "label"> {
  name: string;
  type: ColumnType;
  stats: Record<string, unknown>;
}

/** Moves the decimal point of the shortest spelling, since multiplying would give 7.000000000000001%. */
function percentLabel(p: number): string {
  const [digits, exponent] = p.toExponential().split("e");
  return `${Number(`${digits}e${Number(exponent) + 2}`)}%`;
}

function matcher(selection: TypeSelection, name: string): (type: ColumnType) => boolean {
  const wanted = [selection]
    .flat()
    .map((choice) => checkChoice(choice, ["numeric", "text", "temporal", ...COLUMN_TYPES], name));
  return (type) => wanted.includes(type) || wanted.includes(kindOf(type));
}

/** Checks the options of `describe`, and picks the columns and the percentiles. */
export function planDescribe(types: ReadonlyMap<string, ColumnType>, options: DescribeOptions): DescribePlan {
  checkOptions(options, ["percentiles", "include", "exclude"], "describe");
  const given = readList(options.percentiles ?? [0.25, 0.75], "percentiles").map((p) =>
    checkNumber(p, "Each percentile", { min: 0, max: 1 }),
  );
  const repeated = given.find((p, i) => given.indexOf(p) < i);
  if (repeated !== undefined)
    throw new RangeError(`percentiles has ${repeated} (${percentLabel(repeated)}) more than once.`);
  const percentiles = [...new Set([...given, 0.5])].sort((a, b) => a - b).map((p) => ({ p, label: percentLabel(p) }));

  const anyNumeric = [...types.values()].some((type) => kindOf(type) === "numeric");
  const { exclude, include = anyNumeric && exclude === undefined ? "numeric" : "all" } = options;
  const included = include === "all" ? () => true : matcher(include, "include");
  const excluded = matcher(exclude ?? [], "exclude");
  const names = [...types].filter(([, type]) => included(type) && !excluded(type)).map(([name]) => name);
  if (names.length === 0) throw new RangeError("describe has no column of the wanted types.");
  return { names, percentiles };
}

/** The result of `describe`, with the rows that any of the columns has, in pandas's order. */
export function describeTable(
  columns: DescribedColumn[],
  { percentiles }: DescribePlan,
): DataFrame<{ stat: string } & AnyRow> {
  const order = [
    "count",
    "unique",
    "top",
    "freq",
    "first",
    "last",
    "mean",
    "std",
    "min",
    ...percentiles.map(({ label }) => label),
    "max",
  ];
  const labels = order.filter((label) => columns.some(({ stats }) => label in stats));
  const names = ["stat", ...columns.map(({ name }) => name)];
  const vectors = columns.map((column): NamedVector => {
    const values = fromValues(
      labels.map((label) => column.stats[label]),
      kindOf(column.type) === "numeric" ? "float64" : "object",
    );
    return [column.name === "stat" ? freeName("stat", names, "_1") : column.name, describedAs(values, column)];
  });
  return frameOf(makeTable([["stat", fromValues(labels, "string")], ...vectors]));
}
