import type { Fetch } from "../frame/fetch.ts";
import { Grouping } from "../query/grouping.ts";
import type { Relation } from "../query/relation.ts";
import { problemError } from "../query/guard.ts";
import { Scope } from "../query/scope.ts";
import type { Value } from "../query/value.ts";
import { numbersAt } from "./one-column.ts";

/** PostgreSQL allows 1,664 results in a query. */
const CALLS_PER_QUERY = 1000;

/** The results of aggregate calls over all the rows, with NaN for missing. */
export async function aggregates(fetch: Fetch, rows: Relation, calls: readonly string[]): Promise<number[]> {
  const results: number[] = [];
  for (let start = 0; start < calls.length; start += CALLS_PER_QUERY) {
    const grouping = new Grouping(rows);
    const columns = calls
      .slice(start, start + CALLS_PER_QUERY)
      .map((call, i): [string, Value] => [
        `r${i}`,
        { sql: grouping.measure(call, call), kind: "double", type: "float64" },
      ]);
    results.push(...Object.values(numbersAt(await fetch(grouping.close(new Map(columns))), 0)));
  }
  return results;
}

export interface Moments {
  readonly n: number;
  /** The sum of the weights, or else `n`. */
  readonly total: number;
  readonly means: number[];
  /** Sums of products of deviations, for `j >= i`. A constant's are exactly zero. */
  readonly products: number[][];
}

/** The corrected two-pass formula (Chan, Golub and LeVeque 1983), over doubles that are present in all of `rows`. */
export async function centredMoments(
  fetch: Fetch,
  rows: Relation,
  columns: readonly string[],
  weight?: string,
): Promise<Moments> {
  const { dialect } = rows;
  const sum = (...factors: string[]) => `sum(${[...(weight ? [weight] : []), ...factors].join(" * ")})`;
  const firstPass = columns.flatMap((x) => [sum(x), `min(${x})`, `max(${x})`]);
  const [n, total, ...found] = (await aggregates(fetch, rows, [
    "count(*)",
    weight ? sum() : "count(*)",
    ...firstPass,
  ])) as [number, number, ...number[]];
  const centres = columns.map((_, i) =>
    n > 0 && found[3 * i + 1] === found[3 * i + 2] ? found[3 * i + 1]! : found[3 * i]! / total,
  );
  columns.forEach((_, i) => {
    const [least, most] = [found[3 * i + 1]!, found[3 * i + 2]!];
    const isExtreme = most - least > 1e140 || (least < most && most - least < 1e-140);
    if (isExtreme && Number.isFinite(least) && Number.isFinite(most)) throw problemError("magnitude");
  });

  const scope = new Scope(rows);
  const deviations = columns.map((x, i) =>
    Number.isFinite(centres[i]) ? scope.short(`(${x} - ${dialect.double(centres[i]!)})`) : undefined,
  );
  const calls = deviations.flatMap((a, i) =>
    a ? [sum(a), ...deviations.slice(i).flatMap((b) => (b ? [sum(a, b)] : []))] : [],
  );
  const results = await aggregates(fetch, scope.close(rows), calls);
  const sums = new Map(calls.map((call, i) => [call, results[i]!]));
  const offsets = deviations.map((a) => (a ? sums.get(sum(a))! : NaN));
  return {
    n,
    total,
    means: centres.map((centre, i) => centre + offsets[i]! / total),
    products: deviations.map((a, i) =>
      deviations.map((b, j) => (a && b && j >= i ? sums.get(sum(a, b))! - (offsets[i]! * offsets[j]!) / total : NaN)),
    ),
  };
}

/** The centred cross-products of sums of multiples of the columns' deviations from `means`. */
export async function combinedProducts(
  fetch: Fetch,
  rows: Relation,
  columns: readonly string[],
  means: readonly number[],
  combinations: readonly (readonly number[])[],
  weight?: string,
): Promise<number[][]> {
  const { double } = rows.dialect;
  const scope = new Scope(rows);
  const deviations = columns.map((x, i) => scope.short(`(${x} - ${double(means[i]!)})`));
  const sums = combinations.map((multiples) => {
    const terms = multiples.flatMap((multiple, i) => (multiple ? [`${double(multiple)} * ${deviations[i]}`] : []));
    return scope.short(`(${terms.join(" + ")})`);
  });
  return (await centredMoments(fetch, scope.close(rows), sums, weight)).products;
}
