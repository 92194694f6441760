import type { WarningOptions } from "@ogive/numeric";
import { checkChoice, checkOptions, quoted, warn } from "@ogive/numeric/internal";
import type { PairMatrix } from "@ogive/stats";
import { pairMatrix } from "@ogive/stats/internal";
import { unsupported } from "../dialects/dialect.ts";
import type { Fetch } from "../frame/fetch.ts";
import { Partition } from "../query/grouping.ts";
import type { Relation } from "../query/relation.ts";
import { allPresent, sqlAs, type Value } from "../query/value.ts";
import { rank } from "../operations/windows.ts";
import { checkRounding } from "./big-integers.ts";
import { aggregates, centredMoments, type Moments } from "./moments.ts";
import { numberColumn } from "./one-column.ts";

/** The options of a remote frame's `cor`. */
export interface RemoteCorOptions extends WarningOptions {
  /** Default `"pearson"`. Spearman's needs window functions. */
  method?: "pearson" | "spearman" | undefined;
  /** By default a row with any missing value is skipped. `"pairwise"` takes two passes for each pair of columns. */
  missing?: "skip" | "pairwise" | "propagate" | "error" | undefined;
}

/** The rows where all of the columns are present, and those columns as doubles or as their ranks. */
function completeRows(relation: Relation, columns: readonly Value[], ranked: boolean): [Relation, string[]] {
  const { dialect } = relation;
  const rows = new Partition({
    ...relation,
    filters: [...relation.filters, allPresent(columns.map(({ sql }) => sql))],
  });
  const sqls = columns.map((x) =>
    ranked ? rank({ ties: "average", descending: false }, { dialect, x }, rows) : sqlAs(dialect, x, "double"),
  );
  return [rows.close(), sqls];
}

export async function correlations(fetch: Fetch, relation: Relation, options: RemoteCorOptions): Promise<PairMatrix> {
  checkOptions(options, ["method", "missing", "onWarning"], "cor");
  const method = checkChoice(options.method ?? "pearson", ["pearson", "spearman", "kendall"], "method");
  if (method === "kendall") throw unsupported(relation.dialect, "Kendall's correlation");
  const missing = checkChoice(options.missing ?? "skip", ["skip", "pairwise", "propagate", "error"], "missing");
  const names = [...relation.columns.keys()];
  const columns = names.map((name) => numberColumn(relation, name));
  const size = columns.length;
  if (size === 0) throw new RangeError("cor needs at least one column.");
  const rowsFor = (chosen: readonly number[]) =>
    completeRows(
      relation,
      chosen.map((i) => columns[i]!),
      method === "spearman",
    );
  const all = columns.map((_, i) => i);
  // What the engine lacks is refused before anything runs.
  rowsFor(all);
  if (method === "pearson") await checkRounding(fetch, relation, names);

  let [together, apart] = [all, [] as number[]];
  const counted = missing === "skip" ? [] : columns.map(({ sql }) => `count(${sql})`);
  const [nrow = 0, ...present] = await aggregates(fetch, relation, ["count(*)", ...counted]);
  let n = nrow;
  if (missing !== "skip") {
    [together, apart] = [all.filter((i) => present[i] === nrow), all.filter((i) => present[i] !== nrow)];
    if (missing === "error" && apart.length > 0)
      throw new RangeError(`Column ${quoted(names[apart[0]!]!)} has a missing value.`);
  }
  const pairs =
    missing === "pairwise"
      ? apart.flatMap((i) => all.filter((j) => j >= i || together.includes(j)).map((j) => [i, j]))
      : [];

  const matrix = new Float64Array(size * size).fill(NaN);
  let constant: string | undefined;
  const fill = (chosen: readonly number[], { n, products }: Moments, a: number, b: number) => {
    const [i, j] = [chosen[a]!, chosen[b]!];
    const r = products[a]![b]! / Math.sqrt(products[a]![a]!) / Math.sqrt(products[b]![b]!);
    if (i === j && n > 1 && products[a]![a] === 0) constant ??= names[i];
    matrix[i * size + j] = matrix[j * size + i] = i === j && r > 0 ? 1 : Math.max(-1, Math.min(1, r));
  };
  if (together.length > 0) {
    const moments = await centredMoments(fetch, ...rowsFor(together));
    n = moments.n;
    together.forEach((_, a) => together.forEach((_, b) => b >= a && fill(together, moments, a, b)));
  }
  for (const pair of pairs) fill(pair, await centredMoments(fetch, ...rowsFor(pair)), 0, 1);
  if (constant !== undefined)
    warn(options, "zero-variance", `Column ${quoted(constant)} is constant, so its correlations are undefined.`);
  return pairMatrix(matrix, { n, omitted: nrow - n }, { size, names });
}
