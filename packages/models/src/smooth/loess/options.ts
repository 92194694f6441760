import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
  type Numbers,
  type WarningOptions,
} from "@ogive/numeric/internal";

/** Options of `loess`. */
export interface LoessOptions<N extends string = string> extends WarningOptions {
  /** The share of the rows in each neighbourhood. Above 1, all of them, with ever more even weights. Default 0.75. */
  span?: number;
  /** Of the local polynomial. Default 2. */
  degree?: 0 | 1 | 2;
  /** `"gaussian"` (the default) is least squares. `"symmetric"` resists outliers, with Tukey's biweight. */
  family?: "gaussian" | "symmetric";
  /** How many times the symmetric family fits, the first by least squares. Default 4. */
  iterations?: number;
  /** Whether each of several predictors is divided by its 10% trimmed standard deviation. Default true. */
  normalize?: boolean;
  /** Precision weights, in inverse proportion to each row's variance: a column's name, or one number for each row. */
  weights?: N | Numbers;
  /** Called now and then with the number of local fits that are done, and the most that there will be. */
  onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
}

export type LoessSettings = Required<Pick<LoessOptions, "span" | "degree" | "family" | "iterations" | "normalize">>;

export function loessSettings(options: LoessOptions): LoessSettings {
  checkOptions(
    options,
    ["span", "degree", "family", "iterations", "normalize", "weights", "onProgress", "onWarning"],
    "loess",
  );
  const family = checkChoice(options.family ?? "gaussian", ["gaussian", "symmetric"], "family");
  const iterations = checkInteger(options.iterations ?? 4, "iterations", { min: 1, max: 1000 });
  return {
    span: checkNumber(options.span ?? 0.75, "span", { above: 0, below: Infinity }),
    degree: checkChoice(options.degree ?? 2, [0, 1, 2], "degree"),
    family,
    iterations: family === "symmetric" ? iterations : 1,
    normalize: checkBoolean(options.normalize ?? true, "normalize"),
  };
}
