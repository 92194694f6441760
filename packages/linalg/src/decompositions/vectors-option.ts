import { checkBoolean, checkOptions } from "@ogive/numeric/internal";

/** Options of `eigh`, `eig` and `svd`. */
export interface VectorsOptions {
  /** Whether to find the vectors too. Default true; values alone take a fraction of the time. */
  vectors?: boolean;
}

export function wantsVectors(options: VectorsOptions, caller: string): boolean {
  checkOptions(options, ["vectors"], caller);
  return checkBoolean(options.vectors ?? true, "vectors");
}
