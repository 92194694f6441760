import type { WarningOptions } from "@ogive/numeric";
import { warn } from "@ogive/numeric/internal";

/** Reports what prevents an exact p-value: as an error if one was asked for, and otherwise as a warning. */
export function reportInexact(obstacle: "ties" | "zeros", options: WarningOptions & { exact?: boolean }): void {
  const problem = `Cannot compute an exact p-value with ${obstacle}`;
  if (options.exact) throw new RangeError(`${problem}. Pass exact: false for an approximation.`);
  warn(options, obstacle, `${problem}; using an approximation.`);
}
