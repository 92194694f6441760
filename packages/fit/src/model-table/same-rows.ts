import { shareValues, vectorNamed, type Table, tableOf, valueReader, valueText } from "@ogive/data-frame/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";

/** What fits are known to differ in. Two frames with other `values` may hold other rows, or the same rows changed. */
export type Difference = "rows" | "values";

interface Used {
  readonly table: Table;
  readonly rows: Int32Array;
  readonly names: readonly string[];
}

function usedBy(estimation: Estimation): Used | undefined {
  const [source, design] = [partOf(estimation, "source"), partOf(estimation, "design")];
  if (!source || !design) return undefined;
  const weights = partOf(estimation, "observations")?.weights;
  return {
    table: tableOf(source.frame),
    rows: source.rows().filter((_, i) => weights?.[i] !== 0),
    names: [design.response, ...design.predictors].flatMap(({ reads }) => reads),
  };
}

/** Whether the rows hold the same values of these columns, in any order. */
function haveSameValues(a: Used, b: Used, names: readonly string[]): boolean {
  const isInStep = names.every((name) => {
    const [first, second] = [a, b].map(({ table }) => valueReader(vectorNamed(table, name)));
    return a.rows.every((row, i) => first!(row) === second!(b.rows[i]!));
  });
  if (isInStep) return true;
  const [first, second] = [a, b].map(({ table, rows }) => {
    const writers = names.map((name) => {
      const vector = vectorNamed(table, name);
      const read = valueReader(vector);
      return (row: number) => valueText(read(row), vector.type);
    });
    return Array.from(rows, (row) => writers.map((write) => write(row)).join("\0")).sort();
  });
  return first!.every((text, i) => text === second![i]);
}

function differenceOf(a: Used, b: Used): Difference | undefined {
  // Frames that share a column's memory have their rows in the same places.
  if ([...a.table.columns].some(([name, column]) => shareValues(column, b.table.columns.get(name))))
    return a.rows.every((row, i) => row === b.rows[i]) ? undefined : "rows";
  const names = [...new Set([...a.names, ...b.names])].filter(
    (name) => a.table.columns.has(name) && b.table.columns.has(name),
  );
  return haveSameValues(a, b, names) ? undefined : "values";
}

/** Of a fit that keeps no rows, only their number is known. */
export function differenceInData(estimations: readonly Estimation[]): Difference | undefined {
  if (estimations.some(({ n }) => n !== estimations[0]!.n)) return "rows";
  const [first, ...others] = estimations.flatMap((estimation) => usedBy(estimation) ?? []);
  const differences = others.map((other) => differenceOf(first!, other));
  return differences.includes("rows") ? "rows" : differences.find(Boolean);
}
