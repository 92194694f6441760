import type { VcovOption } from "@ogive/fit/internal";
import type { Contrasts } from "@ogive/formula/internal";
import type { Numbers, WarningOptions } from "@ogive/numeric/internal";

/** Options of `lm`. */
export interface LmOptions<N extends string = string> extends VcovOption<N>, WarningOptions {
  /** Precision weights, in inverse proportion to each row's variance: a column's name, or one number for each row. */
  weights?: N | Numbers;
  /** How to code categorical predictors, as in `{ g: "sum" }`. Default `"treatment"`, or `"poly"` for an ordered one. */
  contrasts?: Contrasts;
  /** A column is aliased when all but this share of its length is a combination of earlier ones. Default 1e-12. */
  tolerance?: number;
}
