import { logSumExp, type Numbers } from "@ogive/numeric";
import { checkSameLength, showValue } from "@ogive/numeric/internal";
import type { Distribution } from "../distribution.ts";
import { LawDistribution } from "../law-distribution.ts";
import { logPdfAt, logTailAt, pdfAt, quantileAt, snapped, tailAt } from "../law/evaluate.ts";
import { type Law, LIGHT_TAIL, type Moments, type TailWeight } from "../law/law.ts";
import { cfAt, mgfAt, momentsOf } from "../law/properties.ts";
import { indexSampler } from "../law/table.ts";
import { momentsAbout } from "../numerical/summaries.ts";
import { shares } from "../parameters.ts";
import { bisectQuantile } from "../search/bisect-quantile.ts";
import { findMode } from "../search/find-mode.ts";
import { logIntervalMass } from "./interval-mass.ts";

/** The expectation of (X - centre)^order. */
function momentAbout({ mean, variance, skewness, kurtosis }: Moments, centre: number, order: number): number {
  const d = mean - centre;
  const third = variance === 0 ? 0 : skewness * variance ** 1.5;
  const fourth = variance === 0 ? 0 : (kurtosis + 3) * variance * variance;
  const square = d * d;
  return [
    d,
    variance + square,
    third + d * (3 * variance + square),
    fourth + 4 * d * third + square * (6 * variance + square),
  ][order - 1]!;
}

function mixedLaw(parts: readonly Law[], weights: Float64Array): Law {
  const sum = (of: (part: Law, i: number) => number): number =>
    parts.reduce((total, part, i) => total + weights[i]! * of(part, i), 0);
  const logSum = (of: (part: Law) => number): number =>
    logSumExp(parts.map((part, i) => Math.log(weights[i]!) + of(part)));
  const least = (of: (part: Law) => number): number => parts.reduce((x, part) => Math.min(x, of(part)), Infinity);
  const most = (of: (part: Law) => number): number => -least((part) => -of(part));
  const heaviest = (side: "lowerTail" | "upperTail"): TailWeight => ({
    order: least((part) => (part[side] ?? LIGHT_TAIL).order),
    rate: least((part) => (part[side] ?? LIGHT_TAIL).rate),
  });
  const plainTail = (x: number, upper: boolean): number => sum((part) => tailAt(part, x, upper));
  const drawIndex = indexSampler(weights);

  const law: Law = {
    lower: least((part) => part.lower),
    upper: most((part) => part.upper),
    atoms: parts[0]!.atoms && {
      below: (x) => most((part) => part.atoms!.below(x)),
      above: (x) => least((part) => part.atoms!.above(x)),
      snap: (x) => parts.reduce((y, part) => snapped(part, y), x),
      smooth: false,
    },
    lowerTail: heaviest("lowerTail"),
    upperTail: heaviest("upperTail"),
    pdf: (x) => sum((part) => pdfAt(part, x)),
    logPdf: (x) => logSum((part) => logPdfAt(part, x)),
    tail(x, upper) {
      const tail = plainTail(x, upper);
      // The weights' sum may miss 1 by rounding, which a tail near 1 must not show.
      return tail < 0.999 ? tail : 1 - plainTail(x, !upper);
    },
    logTail: (x, upper) =>
      plainTail(x, upper) < 0.5 ? logSum((part) => logTailAt(part, x, upper)) : Math.log1p(-plainTail(x, !upper)),
    logMass: (from, to) => logSum((part) => logIntervalMass(part, from, to)),
    invert(p, upper) {
      const quantiles = new Map(parts.map((part) => [part, quantileAt(part, p, upper)]));
      const of = (part: Law): number => quantiles.get(part)!;
      return bisectQuantile(law, p, upper, law.atoms ? law.lower : least(of), law.atoms ? law.upper : most(of));
    },
    draw: (random) => parts[drawIndex(random)]!.draw(random),
    mode: () =>
      findMode(
        law,
        parts.map((part) => part.mode()),
      ),
    moments() {
      const each = parts.map(momentsOf);
      const mean = sum((_, i) => each[i]!.mean);
      return momentsAbout(mean, 1, (order) => (order === 1 ? 0 : sum((_, i) => momentAbout(each[i]!, mean, order))));
    },
    mgf: (t) => sum((part) => mgfAt(part, t)),
    cf(t) {
      const each = parts.map((part) => cfAt(part, t));
      return { re: sum((_, i) => each[i]!.re), im: sum((_, i) => each[i]!.im) };
    },
  };
  return law;
}

/**
 * The distribution of a value from one of several distributions, chosen at random. The weights are
 * scaled to sum to 1, and are equal by default. The components must be all continuous or all discrete.
 *
 * @example
 * dist.mixture([dist.normal(), dist.normal({ mean: 3, sd: 2 })], [0.3, 0.7]).mean; // => 2.1
 */
export function mixture(
  distributions: readonly Distribution[],
  weights?: Numbers,
): Distribution<{ components: readonly Distribution[]; weights: readonly number[] }> {
  if (!Array.isArray(distributions))
    throw new TypeError(`distributions must be an array, not ${showValue(distributions)}.`);
  if (distributions.length === 0) throw new RangeError("distributions must not be empty.");
  const laws = Array.from(distributions, (part, i) => LawDistribution.lawOf(part, `distributions[${i}]`));
  if (laws.some((part) => !part.atoms !== !laws[0]!.atoms)) {
    throw new TypeError("distributions must be all continuous or all discrete: a mixture of both has no density.");
  }
  const scaled = shares(weights === undefined ? laws.map(() => 1) : weights, "weights");
  checkSameLength(scaled.length, laws.length, "weights", "distributions");
  const params = { components: Object.freeze([...distributions]), weights: Object.freeze([...scaled]) };
  const isUsed = (_: unknown, i: number): boolean => scaled[i]! > 0;
  return new LawDistribution("mixture", params, mixedLaw(laws.filter(isUsed), scaled.filter(isUsed)));
}
