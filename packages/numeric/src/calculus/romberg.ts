import { checkInteger, checkNumber, checkOptions } from "../arguments/checks.ts";
import { finiteValued } from "../arguments/user-function.ts";
import { meanOf } from "../kernels/sum.ts";
import { ConvergenceError } from "../solve/convergence-error.ts";

/** Options of {@link romberg}. */
export interface RombergOptions {
  /** The relative error to reach. Default 1e-10. */
  tolerance?: number;
  /** How many times the step may be halved. Default 20. */
  maxIterations?: number;
}

/** Coarser grids too easily meet a periodic function at one phase only, and agree by chance. */
const FEWEST_HALVINGS = 7;

/**
 * The integral of a smooth `f` over a finite range, by Richardson extrapolation of the trapezoid rule.
 *
 * @throws {@link ConvergenceError} if the tolerance is not reached.
 * @example
 * romberg(Math.sin, 0, Math.PI); // => 2
 */
export function romberg(f: (x: number) => number, a: number, b: number, options: RombergOptions = {}): number {
  checkOptions(options, ["tolerance", "maxIterations"], "romberg");
  const at = finiteValued(f);
  const width = checkNumber(b, "b") - checkNumber(a, "a");
  const tolerance = checkNumber(options.tolerance ?? 1e-10, "tolerance", { above: 0 });
  const halvings = checkInteger(options.maxIterations ?? 20, "maxIterations", { min: 1, max: 26 });
  let row = [(width * (at(a) + at(b))) / 2];
  for (let level = 1; level <= halvings; level++) {
    const midpoints = new Float64Array(2 ** (level - 1)).map((_, i) => at(a + (width * (2 * i + 1)) / 2 ** level));
    const next = [(row[0]! + width * meanOf(midpoints)) / 2];
    row.forEach((coarse, k) => next.push(next[k]! + (next[k]! - coarse) / (4 ** (k + 1) - 1)));
    const change = Math.abs(next.at(-1)! - row.at(-1)!);
    const rounding = 50 * Number.EPSILON * Math.abs(width) * meanOf(midpoints.map(Math.abs));
    row = next;
    const settled = change <= Math.max(tolerance * Math.abs(row.at(-1)!), rounding);
    if (settled && level >= Math.min(FEWEST_HALVINGS, halvings)) return row.at(-1)!;
  }
  throw new ConvergenceError(
    `romberg did not converge in ${halvings} halvings. For a function that is not smooth, use integrate.`,
    row.at(-1)!,
  );
}
