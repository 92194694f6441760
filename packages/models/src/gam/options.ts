import { entriesOf } from "@ogive/data-frame/internal";
import type { FitProgress } from "@ogive/fit";
import { allFinite, didYouMean, type Numbers, quoted, toFloat64 } from "@ogive/numeric/internal";
import type { GlmOptions } from "../glm/options.ts";
import type { SmoothTerm } from "./smooth-term.ts";

/** Options of `gam`: those of `glm` but `start`, and these. `maxIterations` also limits the search for smoothness. */
export interface GamOptions<N extends string = string> extends Omit<GlmOptions<N>, "start"> {
  /** Knots for smooths of one variable, by its name. Two for a cyclic smooth are the ends of its cycle. */
  knots?: Readonly<Record<string, Numbers>>;
  /** Called after each step of the search for smoothness, with the REML criterion up to a constant. */
  onProgress?: (progress: FitProgress) => void;
}

/** Sorted copies. */
export function readKnots(knots: GamOptions["knots"] = {}): Map<string, Float64Array> {
  return new Map(
    Array.from(entriesOf<Numbers>(knots, "knots"), ([name, given]) => {
      const subject = `knots for ${quoted(name)}`;
      const sorted = toFloat64(given, subject).toSorted();
      if (sorted.length < 2 || !allFinite(sorted) || sorted.some((knot, i) => knot === sorted[i - 1])) {
        throw new RangeError(`${subject} must be two or more finite numbers, all different.`);
      }
      return [name, sorted];
    }),
  );
}

export function checkKnotsUsed(names: Iterable<string>, terms: readonly SmoothTerm[]): void {
  const smoothed = terms.flatMap(({ variables }) => variables);
  for (const name of names) {
    if (smoothed.includes(name)) continue;
    throw new RangeError(`knots names ${quoted(name)}, which is in no smooth.${didYouMean(name, smoothed)}`);
  }
}
