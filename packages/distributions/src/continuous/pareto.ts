import { rescaled } from "@ogive/special/internal";
import { defineFamily, type Family } from "../family.ts";
import { average } from "../fitting/solve-score.ts";
import { noMaximum, POSITIVES } from "../fitting/usable-data.ts";
import { fromScaled, hazardAt, tailOfHazard } from "../law/from-scaled.ts";
import { type Law, powerTail } from "../law/law.ts";
import { positive } from "../parameters.ts";
import { fineUniform } from "../sampling/uniform.ts";

/** The parameters of {@link pareto}. */
export interface ParetoParams {
  /** The power of the upper tail, above 0. */
  shape: number;
  /** The least value, above 0. Default 1. */
  scale?: number;
}

/** What the fit of {@link pareto} may be told. */
export interface ParetoKnown {
  /** The least value, such as a threshold. By default it is the least of the sample. */
  scale?: number;
}

/** log(x / scale), close to the scale and past the range of doubles too. */
function logExcess(x: number, scale: number): number {
  return x / scale < Infinity ? Math.log1p((x - scale) / scale) : Math.log(x) - Math.log(scale);
}

function law({ shape, scale }: Required<ParetoParams>): Law {
  function invert(p: number, upper: boolean): number {
    const log = hazardAt(p, upper) / shape;
    return log < 700 ? scale * Math.exp(log) : Math.exp(Math.log(scale) + log);
  }
  return fromScaled({
    lower: scale,
    upper: Infinity,
    upperTail: powerTail(shape),
    density: (x) => rescaled({ factor: 1, exponent: -shape * logExcess(x, scale) }, shape, x),
    smallerTail: (x) => tailOfHazard(shape * logExcess(x, scale)),
    invert,
    draw: (random) => invert(fineUniform(random), true),
    mode: () => scale,
    moments: () => ({
      mean: scale * (shape / (shape - 1)),
      variance: (scale / (shape - 1)) ** 2 * (shape / (shape - 2)),
      skewness: 2 * ((shape + 1) / (shape - 3)) * Math.sqrt(1 - 2 / shape),
      kurtosis: (6 * (shape + 1 - (6 + 2 / shape) / shape)) / (shape - 3) / (1 - 4 / shape),
    }),
    entropy: () => Math.log(scale) - Math.log(shape) + 1 / shape + 1,
  });
}

function estimate(x: Float64Array, known: ParetoKnown): ParetoParams {
  const least = x.reduce((a, b) => Math.min(a, b));
  const scale = positive(known.scale, "scale", least);
  if (least < scale)
    throw new RangeError(`x has ${least}, outside the support: pareto.fit needs values from ${scale} up.`);
  const meanLog = average(x, (value) => logExcess(value, scale));
  if (meanLog === 0) throw noMaximum(`every value is ${scale}`);
  return { shape: 1 / meanLog, scale };
}

/**
 * The Pareto distribution, whose upper tail is (scale / x)^shape from `scale` up.
 *
 * @example
 * dist.pareto({ shape: 2, scale: 10 }).sf(20); // => 0.25
 */
export const pareto: Family<ParetoParams, Required<ParetoParams>, ParetoKnown> = /* @__PURE__ */ defineFamily({
  name: "pareto",
  parameters: ["shape", "scale"],
  resolve: ({ shape, scale }: ParetoParams) => ({
    shape: positive(shape, "shape"),
    scale: positive(scale, "scale", 1),
  }),
  law,
  data: POSITIVES,
  known: ["scale"],
  estimate,
  estimated: (_, known) => (known.scale === undefined ? 2 : 1),
});
