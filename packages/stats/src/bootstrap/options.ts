import type { Column } from "@ogive/data-frame";
import type { MissingOptions, RandomOptions, WarningOptions } from "@ogive/numeric";

export const METHODS = ["percentile", "basic", "normal", "bca"] as const;

export type BootstrapMethod = (typeof METHODS)[number];

interface SharedOptions extends MissingOptions, RandomOptions, WarningOptions {
  /** How many resamples to draw; 2000 by default. */
  resamples?: number;
  /** The confidence level of the interval; 0.95 by default. */
  level?: number;
  /** The kind of interval (Davison and Hinkley 1997, chapter 5); `"percentile"` by default. */
  method?: BootstrapMethod;
  /**
   * What to do if the statistic fails for some resamples, by throwing, giving NaN, lacking a term or being a separated
   * fit: throw (`"error"`), or leave them out however many they are (`"skip"`). For one number the default is `"error"`.
   * For several, a few failures are left out with a warning, and too many to trust the interval are an error.
   */
  undefinedReplicates?: "error" | "skip";
  /** Called after each resample, and each step of BCa's jackknife. */
  onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
}

/** The options of {@link bootstrap} for a sample or a matrix. `missing` applies to a sample; rows are resampled as they are. */
export interface BootstrapOptions extends SharedOptions {
  /** A stratum for each value or row. Each is resampled by itself, and keeps its size and its positions. */
  strata?: ArrayLike<unknown> | Column<unknown>;
  /** A cluster for each value or row. Whole clusters are drawn. */
  cluster?: ArrayLike<unknown> | Column<unknown>;
}

/** The options of {@link bootstrap} for a frame. Rows with no stratum or cluster are left out. */
export interface FrameBootstrapOptions<N extends string = string> extends SharedOptions {
  // With a bare `N`, the compiler would infer only the literals of a list that has templates too.
  /** The column, or columns, whose groups are each resampled by themselves and keep their size. */
  strata?: `${N}` | readonly N[];
  /** The column whose groups are drawn whole. */
  cluster?: N;
  /**
   * Whether the drawn clusters are renamed in that column, so that one drawn twice counts as two. Default true. Pass
   * false if the statistic uses the column's values, as a trend over years does.
   */
  relabel?: boolean;
}
