import { normal } from "@ogive/distributions";
import { normalQuantile } from "@ogive/numeric";
import { checkChoice } from "@ogive/numeric/internal";

/** The distribution of the standardised error z. Each has its mode at 0. */
export interface ErrorLaw {
  logDensity(z: number): number;
  /** The first and second derivatives of `logDensity`. */
  slope(z: number): number;
  curvature(z: number): number;
  logBelow(z: number): number;
  logAbove(z: number): number;
  /** The hazard and its derivative, which the difference of two logarithms would lose far in the upper tail. */
  hazard(z: number, logAbove: number): number;
  hazardSlope(z: number, hazard: number): number;
  quantile(p: number): number;
  /** Where the likeliest interval of this width begins. */
  likeliestStart(width: number): number;
}

/** Of the smallest extreme value, which is the logarithm of an exponential variable. */
function extremeLaw(): ErrorLaw {
  return {
    logDensity: (z) => z - Math.exp(z),
    slope: (z) => 1 - Math.exp(z),
    curvature: (z) => -Math.exp(z),
    logBelow: (z) => (z < -40 ? z : Math.log(-Math.expm1(-Math.exp(z)))),
    logAbove: (z) => -Math.exp(z),
    hazard: (_, logAbove) => -logAbove,
    hazardSlope: (_, hazard) => hazard,
    quantile: (p) => Math.log(-Math.log1p(-p)),
    likeliestStart: (width) => Math.log(width / -Math.expm1(-width)) - width,
  };
}

function logisticLaw(): ErrorLaw {
  const logBelow = (z: number) => Math.min(z, 0) - Math.log1p(Math.exp(-Math.abs(z)));
  return {
    logDensity: (z) => logBelow(z) + logBelow(-z),
    slope: (z) => -Math.tanh(z / 2),
    curvature: (z) => -0.5 / Math.cosh(z / 2) ** 2,
    logBelow,
    logAbove: (z) => logBelow(-z),
    hazard: (z) => 1 / (1 + Math.exp(-z)),
    hazardSlope: (z, hazard) => hazard / (1 + Math.exp(z)),
    quantile: (p) => Math.log(p / (1 - p)),
    likeliestStart: (width) => -width / 2,
  };
}

function normalLaw(): ErrorLaw {
  const standard = normal();
  const logDensity = (z: number) => -0.5 * (z * z + Math.log(2 * Math.PI));
  return {
    logDensity,
    slope: (z) => -z,
    curvature: () => -1,
    logBelow: (z) => standard.logCdf(z),
    logAbove: (z) => standard.logCdf(-z),
    hazard: (z, logAbove) => (z > 100 ? z + 1 / (z + 2 / (z + 3 / z)) : Math.exp(logDensity(z) - logAbove)),
    hazardSlope: (z, hazard) => hazard * (z > 100 ? 1 / (z + 2 / (z + 3 / z)) : hazard - z),
    quantile: (p) => normalQuantile(p),
    likeliestStart: (width) => -width / 2,
  };
}

/** The first four are distributions of a positive time, whose logarithm is modelled. The others are of any number. */
export type SurvregDistribution =
  "weibull" | "exponential" | "logNormal" | "logLogistic" | "gaussian" | "logistic" | "extreme";

const DISTRIBUTIONS: Record<SurvregDistribution, { words: string; law: () => ErrorLaw; isLog: boolean }> = {
  weibull: { words: "Weibull", law: extremeLaw, isLog: true },
  exponential: { words: "exponential", law: extremeLaw, isLog: true },
  logNormal: { words: "log-normal", law: normalLaw, isLog: true },
  logLogistic: { words: "log-logistic", law: logisticLaw, isLog: true },
  gaussian: { words: "Gaussian", law: normalLaw, isLog: false },
  logistic: { words: "logistic", law: logisticLaw, isLog: false },
  extreme: { words: "extreme value", law: extremeLaw, isLog: false },
};

export interface Distribution {
  readonly name: SurvregDistribution;
  readonly words: string;
  readonly law: ErrorLaw;
  readonly isLog: boolean;
}

export function distributionNamed(given: unknown): Distribution {
  const names = Object.keys(DISTRIBUTIONS) as SurvregDistribution[];
  const name = checkChoice(names.find((each) => each.toLowerCase() === given) ?? given, names, "distribution");
  const { words, law, isLog } = DISTRIBUTIONS[name];
  return { name, words, law: law(), isLog };
}
