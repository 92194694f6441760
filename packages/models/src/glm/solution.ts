import type { FamilyName, LinkName } from "@ogive/fit";
import {
  type Factor,
  type GlmProblem,
  type Maximum,
  type Peak,
  type Regression,
  SEPARATION,
  type Separation,
} from "@ogive/fit/internal";
import type { Design, ModelData } from "@ogive/formula/internal";
import { rowMajorCopy } from "@ogive/linalg/internal";
import { warn, type WarningOptions } from "@ogive/numeric/internal";
import type { GlmFamilyName, GlmSettings } from "./options.ts";
import type { GlmResponse } from "./response.ts";

/** The negative binomial's shape. It is infinite, with no error, if the counts vary no more than Poisson ones. */
export interface Theta {
  readonly estimate: number;
  readonly stdError: number;
}

export const NO_OVERDISPERSION: string =
  "The counts vary no more than a Poisson model allows, so theta is infinite and the fit is the Poisson one.";

/** Where the search for a generalised linear model ended, apart from its rows. */
export interface GlmResult {
  readonly maximum: Peak;
  readonly regression: Regression;
  readonly separation: Separation | undefined;
  readonly nullDeviance: number;
  /** `"poisson"` for the negative binomial, which has its range and links, and a `theta`. */
  readonly family: FamilyName;
  readonly theta?: Theta | undefined;
  readonly link: LinkName;
  /** The level of a categorical response that counts as a success. */
  readonly success: string | undefined;
}

export interface GlmSolution extends GlmResult {
  readonly data: ModelData;
  readonly response: GlmResponse;
  /** With only the columns that the regression's factor keeps. */
  readonly problem: GlmProblem;
  readonly maximum: Maximum;
}

/** What the rows gave. `factor` is that of the first step, which settled the aliased columns. */
interface Findings extends Pick<GlmResult, "maximum" | "separation" | "nullDeviance" | "success" | "theta"> {
  readonly design: Design;
  readonly factor: Factor;
  readonly n: number;
  readonly omitted: number;
}

/** Warns if the fit is separated, or theta is infinite. */
export function glmResult({ family, link }: GlmSettings, findings: Findings, options: WarningOptions): GlmResult {
  const { design, factor, n, omitted, ...found } = findings;
  const { pearsonSquares, r, coefficients } = found.maximum;
  if (found.separation) warn(options, "separation", SEPARATION);
  if (found.theta?.estimate === Infinity) warn(options, "no-overdispersion", NO_OVERDISPERSION);
  const residualDf = n - coefficients.length;
  const dispersion = family.isDispersionFixed ? 1 : residualDf > 0 ? pearsonSquares / residualDf : NaN;
  const regression = { design, factor: { ...factor, r: rowMajorCopy(r) }, coefficients, dispersion, n, omitted };
  return { ...found, regression, family: family.name, link };
}

export function familyNameOf({ family, theta }: GlmResult): GlmFamilyName {
  return theta ? "negativeBinomial" : family;
}
