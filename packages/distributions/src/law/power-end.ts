import { logTailProbability } from "@ogive/special/internal";
import { mirrored, type ScaledLaw, tailOfHazard } from "./from-scaled.ts";

/** Where a standardised variable is this near 0, or its reciprocal is, it is about to leave the range of doubles. */
export const POWER_EDGE = 1e-305;

/** The same law, whose tail beyond `edge` is carried on in logarithms as the pure power of x that it is there. */
export function withPowerEnd<L extends Pick<ScaledLaw, "density" | "smallerTail"> & Partial<ScaledLaw>>(
  law: L,
  end: "lower" | "upper",
  edge: number,
  power: number,
): L {
  const upper = end === "upper";
  const slope = upper ? -power : power;
  const isBeyond = (x: number): boolean => (upper ? x > edge : x < edge);
  const logAtEdge = (): number => logTailProbability(law.smallerTail(edge), upper);
  const logTail = (x: number): number => logAtEdge() + slope * (Math.log(x) - Math.log(edge));
  return {
    ...law,
    density: (x) => (isBeyond(x) && x > 0 ? { factor: power, exponent: logTail(x) - Math.log(x) } : law.density(x)),
    smallerTail(x) {
      if (!isBeyond(x)) return law.smallerTail(x);
      return upper ? tailOfHazard(-logTail(x)) : mirrored(tailOfHazard(-logTail(x)));
    },
    // A law with no inverse of its own is searched afterwards, ends and all.
    invert(p, fromAbove) {
      const x = law.invert!(p, fromAbove);
      if (!isBeyond(x)) return x;
      return Math.exp(Math.log(edge) + ((fromAbove === upper ? Math.log(p) : Math.log1p(-p)) - logAtEdge()) / slope);
    },
  };
}
