import { checkOptions } from "@ogive/numeric/internal";
import type { Distribution } from "../distribution.ts";
import { LawDistribution } from "../law-distribution.ts";
import { rotate } from "../law/complex.ts";
import { logPdfAt, logTailAt, pdfAt, quantileAt, tailAt } from "../law/evaluate.ts";
import type { Atoms, Law, TailWeight } from "../law/law.ts";
import { cfAt, entropyOf, mgfAt, momentsOf } from "../law/properties.ts";
import { numericalMgf } from "../numerical/summaries.ts";
import { finite } from "../parameters.ts";
import { bisectQuantile } from "../search/bisect-quantile.ts";

/** The options of {@link affine}. */
export interface AffineOptions {
  /** What is added. Default 0. */
  shift?: number;
  /** What the variable is first multiplied by; it may be negative, but not 0. Default 1. */
  scale?: number;
}

function affineLaw(base: Law, shift: number, scale: number): Law {
  const flips = scale < 0;
  const stretch = base.atoms ? 1 : Math.abs(scale);
  const image = (x: number): number => shift + scale * x;

  function preimage(y: number): number {
    const x = (y - shift) / scale;
    if (!base.atoms || !Number.isFinite(y)) return x;
    // 0.3 must find the atom 3 * 0.1, and every atom's image must lead back to it.
    const candidates = [base.atoms.below(x), base.atoms.above(base.atoms.below(x))];
    const [left, right] = candidates.map((atom) => Math.abs(image(atom) - y)) as [number, number];
    const isNear = Math.min(left, right) <= 2 * Number.EPSILON * (Math.abs(y) + Math.abs(shift));
    return isNear ? candidates[left < right ? 0 : 1]! : x;
  }

  /** Where the base's tails part as this law's do at y. Flipping turns "at most" into "at least". */
  const cut = (y: number): number => (flips && base.atoms ? base.atoms.below(preimage(y)) : preimage(y));
  const scaledTail = (tail?: TailWeight): TailWeight | undefined =>
    tail && { order: tail.order, rate: tail.rate / Math.abs(scale) };
  const mappedAtoms = (atoms: Atoms): Atoms => ({
    below: (y) => image(flips ? atoms.above(preimage(y)) : atoms.below(preimage(y))),
    above: (y) => image(flips ? atoms.below(preimage(y)) : atoms.above(preimage(y))),
    snap: (y) => (pdfAt(base, preimage(y)) > 0 ? image(preimage(y)) : y),
    smooth: atoms.smooth && Math.abs(scale) === 1 && Number.isInteger(shift),
  });

  const law: Law = {
    lower: image(flips ? base.upper : base.lower),
    upper: image(flips ? base.lower : base.upper),
    atoms: base.atoms && mappedAtoms(base.atoms),
    lowerTail: scaledTail(flips ? base.upperTail : base.lowerTail),
    upperTail: scaledTail(flips ? base.lowerTail : base.upperTail),
    // An end of the support must not round its way out of the base's.
    pdf: (y) => pdfAt(base, Math.min(Math.max(preimage(y), base.lower), base.upper)) / stretch,
    logPdf: (y) => logPdfAt(base, Math.min(Math.max(preimage(y), base.lower), base.upper)) - Math.log(stretch),
    tail: (y, upper) => tailAt(base, cut(y), upper !== flips),
    logTail: (y, upper) => logTailAt(base, cut(y), upper !== flips),
    invert(p, upper) {
      if (!base.atoms) return image(quantileAt(base, p, upper !== flips));
      if (flips) return bisectQuantile(law, p, upper, law.lower, law.upper);
      return image(base.invert(p, upper));
    },
    draw: (random) => image(base.draw(random)),
    mode: () => image(base.mode()),
    moments() {
      const { mean, variance, skewness, kurtosis } = momentsOf(base);
      return {
        mean: image(mean),
        variance: scale * scale * variance,
        skewness: flips ? 0 - skewness : skewness,
        kurtosis,
      };
    },
    entropy: () => entropyOf(base) + Math.log(stretch),
    mgf(t) {
      const [moved, stretched] = [Math.exp(shift * t), mgfAt(base, scale * t)];
      // One factor may be out of range where the product is not.
      return [moved, stretched].every((part) => part > 1e-300 && part < Infinity)
        ? moved * stretched
        : numericalMgf(law, t);
    },
    cf: (t) => rotate(cfAt(base, scale * t), shift * t),
  };
  return law;
}

/**
 * The distribution of `shift + scale * X`.
 *
 * @example
 * dist.affine(dist.studentT({ df: 9 }), { shift: 50, scale: 2 }).quantile(0.975); // => 54.52431
 */
export function affine<Base extends Distribution>(
  distribution: Base,
  options: AffineOptions = {},
): Distribution<{ base: Base; shift: number; scale: number }> {
  const base = LawDistribution.lawOf(distribution, "distribution");
  checkOptions(options, ["shift", "scale"], "affine");
  const shift = finite(options.shift, "shift", 0);
  const scale = finite(options.scale, "scale", 1);
  if (scale === 0) throw new RangeError("scale must not be 0.");
  return new LawDistribution("affine", { base: distribution, shift, scale }, affineLaw(base, shift, scale));
}
