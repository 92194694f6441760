import type { DataFrame } from "@ogive/data-frame";
import { type ColumnType, frameOf, fromValues, makeTable, type NamedVector } from "@ogive/data-frame/internal";
import type { Described } from "./describe.ts";

/** The figures of a variable, or of one of its levels, in one group. A date's are in milliseconds since 1970. */
export type TableOneRow = {
  variable: string;
  level: string | null;
  group: string;
  /** The rows that have a value. */
  n: number;
  missing: number;
  /** The level's rows, or the sum of their weights. */
  count: number | null;
  proportion: number | null;
  mean: number | null;
  sd: number | null;
  q1: number | null;
  median: number | null;
  q3: number | null;
  /** This and the next two compare the groups, and are the same in all of a variable's rows. */
  test: string | null;
  pValue: number | null;
  smd: number | null;
};

const TYPES: Record<keyof TableOneRow, ColumnType> = {
  variable: "string",
  level: "string",
  group: "string",
  n: "integer",
  missing: "integer",
  count: "float64",
  proportion: "float64",
  mean: "float64",
  sd: "float64",
  q1: "float64",
  median: "float64",
  q3: "float64",
  test: "string",
  pValue: "float64",
  smd: "float64",
};

function rowsOf(variable: Described, groups: readonly string[]): Partial<TableOneRow>[] {
  const shared = { variable: variable.name, ...variable.outcome, smd: variable.smd };
  if (!("labels" in variable)) {
    return variable.figures.map(({ quartiles: [q1, median, q3], ...rest }, g) => {
      return { ...shared, ...rest, group: groups[g]!, q1, median, q3 };
    });
  }
  return (variable.labels.length > 0 ? variable.labels : [null]).flatMap((level, i) =>
    variable.figures.map(({ n, missing, counts, proportions }, g) => {
      return { ...shared, level, group: groups[g]!, n, missing, count: counts[i]!, proportion: proportions[i]! };
    }),
  );
}

export function figuresFrame(variables: readonly Described[], groups: readonly string[]): DataFrame<TableOneRow> {
  const rows = variables.flatMap((variable) => rowsOf(variable, groups));
  const columns = Object.entries(TYPES).map(([name, type]): NamedVector => {
    const values = rows.map((row) => row[name as keyof TableOneRow] ?? null);
    return [name, fromValues(values, type)];
  });
  return frameOf(makeTable(columns));
}
