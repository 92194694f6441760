import { createRequire } from "node:module";

type RealFunction = (...values: number[]) => number;
type Families = "normal" | "studentt" | "gamma" | "beta";
type Functions = "erf" | "erfc" | "erfcinv" | "gammafn" | "gammaln" | "factorial" | "betafn" | "betaln";
type Incomplete = "lowRegGamma" | "gammapinv" | "ibeta" | "ibetainv";

/** The parts of jStat used here. It ships no types. */
export const jStat = createRequire(import.meta.url)("jstat") as Record<Families, Record<"cdf" | "inv", RealFunction>> &
  Record<Functions | Incomplete, RealFunction>;
