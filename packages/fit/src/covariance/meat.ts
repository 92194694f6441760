// The middle of a sandwich, Σ score score', for each kind of covariance. It is kept as triangular factors, since
// forming it would square the condition number of the model matrix.
import {
  groupRows,
  isCompoundType,
  tableOf,
  take,
  takeFloat64,
  takeInt32,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { triangleOfColumns } from "@ogive/linalg/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Clusters, Corrections, Estimation, Sandwich } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import type { CheckedVcov } from "./kind.ts";

export interface Meat {
  /** The meat is the sum of `factor` · T'T over these triangles T. */
  readonly terms: readonly { readonly factor: number; readonly triangle: Float64Array }[];
  /** Completes "Standard errors are …". */
  readonly robust: string;
  readonly df: number;
  readonly rank?: number;
}

/** The rows that take part. One of weight 0 is as if it were not there, so it makes no cluster and is no lag. */
interface Rows {
  /** Their scores are the products of these. */
  readonly columns: readonly Float64Array[];
  readonly multipliers: Float64Array;
  /** Among the fit's rows; `undefined` if they all take part. */
  readonly positions: Int32Array | undefined;
}

export function meatOf(estimation: Estimation, sandwich: Sandwich, kind: Exclude<CheckedVcov, "classical">): Meat {
  const { n } = estimation;
  const columns = sandwich.factored?.columns ?? sandwich.scores;
  const multipliers = sandwich.factored?.multipliers ?? new Float64Array(columns[0]?.length ?? 0).fill(1);
  const corrections: Corrections = {
    hc1: n / (n - columns.length),
    clustered: (count) => count / (count - 1),
    df: () => Infinity,
    ...sandwich.corrections,
  };
  if (typeof kind === "string") {
    const factors = kind === "HC2" || kind === "HC3" ? inflated(multipliers, estimation, kind) : multipliers;
    const triangle = triangleOfColumns(columns, factors);
    const terms = [{ factor: kind === "HC1" ? corrections.hc1 : 1, triangle }];
    return { terms, robust: `robust to heteroskedasticity (${kind})`, df: corrections.df(undefined) };
  }
  const rows = weightedRows(estimation, columns, multipliers);
  return "lags" in kind
    ? neweyWest(rows, kind.lags, n, corrections)
    : clustered(estimation, rows, kind.cluster, corrections);
}

/** Makes up for the residuals' being smaller where the leverage is high (MacKinnon and White 1985). */
function inflated(multipliers: Float64Array, estimation: Estimation, kind: "HC2" | "HC3"): Float64Array {
  const { leverage } = needPart(estimation, "influence", kind)();
  const position = leverage.indexOf(1);
  if (position >= 0) {
    const row = partOf(estimation, "source")?.rows()[position] ?? position;
    const cause = `row ${row} has a leverage of 1, as a row has that is alone in its level`;
    throw new RangeError(`${kind} is undefined, since ${cause}. Leave that row out, or use "HC1".`);
  }
  return leverage.map((hat, i) => multipliers[i]! / (kind === "HC2" ? Math.sqrt(1 - hat) : 1 - hat));
}

function weightedRows(estimation: Estimation, columns: Rows["columns"], multipliers: Float64Array): Rows {
  const weights = partOf(estimation, "observations")?.weights;
  if (!weights?.includes(0)) return { columns, multipliers, positions: undefined };
  const positions = Int32Array.from(weights.keys()).filter((i) => weights[i]! > 0);
  const taken = (values: Float64Array) => takeFloat64(values, positions);
  return { columns: columns.map(taken), multipliers: taken(multipliers), positions };
}

/** Bartlett's weights are those that squaring every sum of `lags + 1` neighbours gives (Newey and West 1987). */
function neweyWest({ columns, multipliers }: Rows, lags: number, n: number, corrections: Corrections): Meat {
  if (lags >= n) throw new RangeError(`lags must be less than the number of rows, ${n}, not ${lags}.`);
  const triangle = triangleOfColumns(columns.map((column) => movingSums(column, multipliers, lags + 1)));
  return {
    terms: [{ factor: (corrections.lagged?.factor ?? 1) / (lags + 1), triangle }],
    robust: `robust to heteroskedasticity and autocorrelation (Newey-West, ${counted(lags, "lag")})`,
    df: corrections.lagged?.df ?? corrections.df(undefined),
  };
}

/** With the shorter sums at both ends. */
function movingSums(values: Float64Array, multipliers: Float64Array, width: number): Float64Array {
  const sums = new Float64Array(values.length + width - 1);
  let total = 0;
  for (let i = 0; i < sums.length; i++) {
    if (i < values.length) total += values[i]! * multipliers[i]!;
    if (i >= width) total -= values[i - width]! * multipliers[i - width]!;
    sums[i] = total;
  }
  return sums;
}

/** By inclusion and exclusion over the ways and their intersections (Cameron, Gelbach and Miller 2011). */
function clustered(estimation: Estimation, rows: Rows, names: readonly string[], corrections: Corrections): Meat {
  const source = needPart(estimation, "source", "Clustering");
  const table = tableOf(source.frame);
  const used = rows.positions ? takeInt32(source.rows(), rows.positions) : source.rows();
  const vectors = names.map((name) => take(vectorNamed(table, name), used, false));
  const nested = names.find((_, i) => isCompoundType(vectors[i]!.type));
  if (nested !== undefined)
    throw new TypeError(`The column ${quoted(nested)} holds lists or records, and so names no clusters.`);
  const ways = vectors.map((vector) => groupRows([vector], used.length, "any"));
  const lone = names.find((_, i) => ways[i]!.count < 2);
  if (lone !== undefined) {
    throw new RangeError(`Clustered errors need at least two clusters, but ${quoted(lone)} has only one.`);
  }

  const terms = Array.from({ length: 2 ** names.length - 1 }, (_, index) => {
    const members = [...names.keys()].filter((i) => (index + 1) & (1 << i));
    const joint = members.map((i) => vectors[i]!);
    const clusters = members.length > 1 ? groupRows(joint, used.length, "any") : ways[members[0]!]!;
    return {
      factor: (members.length % 2 ? 1 : -1) * corrections.clustered(clusters.count, ways),
      triangle: triangleOfColumns(rows.columns.map((column) => clusterSums(column, rows.multipliers, clusters))),
    };
  });
  const fewest = Math.min(...ways.map(({ count }) => count));
  return {
    terms,
    robust: `clustered by ${names.map((name, i) => `${name} (${ways[i]!.count} clusters)`).join(" and ")}`,
    df: corrections.df(fewest),
    ...(names.length === 1 && { rank: fewest - 1 }),
  };
}

function clusterSums(values: Float64Array, multipliers: Float64Array, { ids, count }: Clusters): Float64Array {
  const sums = new Float64Array(count);
  for (let i = 0; i < values.length; i++) sums[ids[i]!]! += values[i]! * multipliers[i]!;
  return sums;
}
