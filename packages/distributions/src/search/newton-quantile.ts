import { logPdfAt, logTailAt } from "../law/evaluate.ts";
import type { Law } from "../law/law.ts";
import { middle } from "./bisect-quantile.ts";

/** After so many steps, every second one halves the bracket, so the search ends. */
const TRUSTED_STEPS = 12;

/** `Law.invert` for a continuous law: Newton's method on the log of the tail against log |x|, inside a bracket. */
export function newtonQuantile(law: Law, p: number, upper: boolean, typical: number): number {
  const missAt = (x: number): number => logTailAt(law, x, upper) - Math.log(p);
  const isNegative = law.lower < 0 && missAt(0) > 0 !== upper;
  let [from, to] = isNegative ? [-Number.MAX_VALUE, 0] : [0, Math.min(law.upper, Number.MAX_VALUE)];
  let x = isNegative ? -1 : typical;
  for (let count = 0; ; count++) {
    const miss = missAt(x);
    if (miss === 0) return x;
    if (miss > 0 === upper) from = x;
    else to = x;
    const relativeStep =
      (upper ? miss : -miss) * Math.sign(x) * Math.exp(miss + Math.log(p) - logPdfAt(law, x) - Math.log(Math.abs(x)));
    if (Math.abs(miss) < 1e-9 && Math.abs(relativeStep) < 1e-8) return Math.min(x + x * relativeStep, law.upper);
    const next = x * Math.exp(relativeStep);
    if (next === x && Math.abs(miss) < 1) return x;
    const isTrusted = next > from && next < to && (count < TRUSTED_STEPS || count % 2 === 0);
    x = isTrusted ? next : middle(from, to);
    if (!(x > from && x < to)) {
      if (to === Number.MAX_VALUE || from === -Number.MAX_VALUE) return isNegative ? -Infinity : Infinity;
      return from === 0 ? 0 : to;
    }
  }
}
