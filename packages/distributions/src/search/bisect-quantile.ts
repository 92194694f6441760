import { reaches } from "../law/evaluate.ts";
import type { Law } from "../law/law.ts";
import { firstInteger } from "./first-integer.ts";

/** A point that halves the count of doubles between two, roughly, so that 70 steps leave none. */
export function middle(from: number, to: number): number {
  if (from < 0) return to > 0 ? 0 : 0 - middle(-to, -from);
  return to > 4 * from && to > 1e-300 ? Math.sqrt(from || Number.MIN_VALUE) * Math.sqrt(to) : from + (to - from) / 2;
}

/** `Law.invert` for any law, given that the answer lies from `lowest` to `highest`. */
export function bisectQuantile(law: Law, p: number, upper: boolean, lowest: number, highest: number): number {
  if (law.atoms?.smooth && lowest > -Infinity) {
    return firstInteger((k) => reaches(law, k, p, upper), lowest, highest, lowest);
  }
  let from = Math.max(lowest, -Number.MAX_VALUE);
  let to = Math.min(highest, Number.MAX_VALUE);
  if (reaches(law, from, p, upper)) return lowest;
  if (!reaches(law, to, p, upper)) return highest;
  for (let x = middle(from, to); x > from && x < to; x = middle(from, to)) {
    if (reaches(law, x, p, upper)) to = x;
    else from = x;
  }
  return law.atoms ? law.atoms.above(law.atoms.below(to)) : to;
}
