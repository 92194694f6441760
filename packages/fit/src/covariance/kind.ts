import type { NdArray } from "@ogive/aops";
import { isNdArray } from "@ogive/aops/internal";
import { checkBoolean, checkInteger, checkOptions, checkString, quoted, showValue } from "@ogive/numeric/internal";

/** Errors that allow any correlation among the rows of a cluster. */
export interface ClusteredVcov<N extends string = string> {
  // With a bare `N`, the compiler would infer only the literals of a list that has templates too.
  /** The column that gives each row's cluster, or several for clusters in several ways. */
  readonly cluster: `${N}` | readonly N[];
  /** Clusters in several ways can give negative eigenvalues. This sets them to 0. Default false, but for `feols` and `feglm`. */
  readonly fix?: boolean;
}

/**
 * How the covariance of the coefficients is found: from the model's assumptions (`"classical"`), robustly to unequal
 * variances (`"HC0"` to `"HC3"`), by clusters, by Newey and West's method over so many `lags`, or as a given matrix.
 */
export type Vcov<N extends string = string> =
  | "classical"
  | "HC0"
  | "HC1"
  | "HC2"
  | "HC3"
  | ClusteredVcov<N>
  | { readonly lags: number }
  | NdArray
  | readonly (readonly number[])[];

/** The option of every model that has a choice of covariance. */
export interface VcovOption<N extends string = string> {
  /** The standard errors, which intervals, tests and predictions all follow. Default `"classical"`. */
  vcov?: Vcov<N>;
}

export type NamedVcov = Extract<Vcov, string>;

/** A `Vcov` that has been checked, and that shares nothing with the caller's. It is itself a `Vcov`. */
export type CheckedVcov = NamedVcov | { cluster: readonly string[]; fix?: boolean } | { lags: number };

const NAMES: readonly unknown[] = ["classical", "HC0", "HC1", "HC2", "HC3"];

export function isMatrix(vcov: unknown): boolean {
  return isNdArray(vcov) || Array.isArray(vcov);
}

/** Any kind but a matrix. */
export function checkVcov(vcov: unknown): CheckedVcov {
  if (NAMES.includes(vcov)) return vcov as NamedVcov;
  if (typeof vcov === "object" && vcov !== null && !(Symbol.iterator in vcov)) {
    checkOptions(vcov, ["cluster", "fix", "lags"], "vcov");
    const { cluster, fix, lags } = vcov as Record<string, unknown>;
    if (lags === undefined && cluster !== undefined) {
      return { cluster: clusterNames(cluster), ...(fix !== undefined && { fix: checkBoolean(fix, "fix") }) };
    }
    if (lags !== undefined) {
      if (cluster !== undefined || fix !== undefined) throw new TypeError("vcov takes clusters or lags, but not both.");
      return { lags: checkInteger(lags, "lags", { min: 0 }) };
    }
  }
  const kinds = `${NAMES.map(showValue).join(", ")}, { cluster }, { lags } or a matrix`;
  throw new RangeError(`vcov must be ${kinds}, not ${showValue(vcov)}.`);
}

/** The columns that a row must have a value in, if it is to be fitted with this covariance. */
export function clusterColumns(vcov: unknown): readonly string[] {
  const kind = vcov === undefined || isMatrix(vcov) ? "classical" : checkVcov(vcov);
  return typeof kind === "object" && "cluster" in kind ? kind.cluster : [];
}

function clusterNames(cluster: unknown): string[] {
  const names = [cluster].flat().map((name) => checkString(name, "cluster, a column's name,"));
  if (names.length === 0) throw new RangeError("cluster must name at least one column.");
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated !== undefined) throw new RangeError(`cluster names ${quoted(repeated)} twice.`);
  return names;
}
