import { combineColumns, countWeighted, type GlmProblem } from "@ogive/fit/internal";
import type { ModelData } from "@ogive/formula/internal";
import {
  type Block,
  identity,
  invertUpper,
  multiply,
  part,
  rowMajor,
  rowMajorCopy,
  timesVector,
} from "@ogive/linalg/internal";
import type { GlmSettings } from "@ogive/models/internal";
import type { FullLikelihood } from "../inference/profile.ts";
import type { MixedOptions } from "../options.ts";
import { Absorption } from "../random/absorption.ts";
import { EffectSystem } from "../random/effect-system.ts";
import { mixEffects } from "../random/products.ts";
import { randomTerms } from "../random/terms.ts";
import { Chart } from "../search/chart.ts";
import { findOptimum, startsFor } from "../search/optimum.ts";
import type { MixedSolution } from "../solution.ts";
import { distributionsOf } from "./distributions.ts";
import { generalCriterion, type GeneralProblem } from "./criterion.ts";
import { hermiteRule } from "./integral.ts";
import { type PlainFit, plainFit } from "./plain-fit.ts";
import { precisionRoot } from "./precision.ts";
import { checkNotSeparatedWithin, checkVariesWithin } from "./separation.ts";

export interface GeneralSettings extends GlmSettings {
  readonly hasTheta: boolean;
  readonly quadraturePoints: number;
}

export interface GeneralSolution extends MixedSolution {
  readonly deviance: number;
  /** At the estimate of any theta. */
  readonly problem: GlmProblem;
  readonly scores: Float64Array;
  readonly theta: number | undefined;
  readonly quadraturePoints: number;
  /** The level of a categorical response that counts as a success. */
  readonly success: string | undefined;
  readonly likelihood: FullLikelihood;
}

interface Response extends Pick<GlmProblem, "y" | "weights"> {
  readonly trials: Float64Array | undefined;
  readonly success?: string | undefined;
}

export function solveGeneral(
  data: ModelData,
  whole: GlmProblem & Response,
  settings: GeneralSettings,
  { onProgress }: MixedOptions,
): GeneralSolution {
  const { family, hasTheta, quadraturePoints } = settings;
  const plain = plainFit(whole, settings.tolerance);
  const { problem, separation } = plain;
  if (!family.isDispersionFixed && !(plain.dispersion > 1e-28)) {
    throw new RangeError("The fixed effects fit the response exactly, so no variance is left to share.");
  }
  const distributions = distributionsOf(problem, whole.trials, hasTheta, plain.dispersion);
  const { nuisance } = distributions;
  const first = distributions.at(nuisance?.start ?? 0).slopesAt(plain.maximum.eta).weights;
  const isBinary = family.range === "proportion" && (whole.trials?.every((trials) => trials <= 1) ?? true);
  const terms = randomTerms(data, first, !family.isDispersionFixed || isBinary);
  if (family.range === "proportion") for (const term of terms) checkVariesWithin(term, problem);
  if (quadraturePoints > 1 && (terms.length > 1 || terms[0]!.names.length > 1)) {
    throw new RangeError("quadraturePoints above 1 needs a model with just one random effect, such as (1 | g).");
  }
  const system = new EffectSystem(terms);
  const rule = quadraturePoints > 1 ? hermiteRule(quadraturePoints) : undefined;
  const general = { system, distributions, rule, origin: plain.maximum.eta, columns: [] };
  const lead = nuisance ? [nuisance.start] : [];
  const { start, steps } = startOf(general, plain, Float64Array.from(lead));
  const columns = plain.columns.map((_, j) =>
    combineColumns(
      plain.columns,
      rowMajorCopy(part(steps, 0, j, steps.rows, 1)).data,
      undefined,
      new Float64Array(data.length),
    ),
  );
  const criterion = generalCriterion({ ...general, columns });
  const failure = () =>
    new RangeError(
      "The fit did not converge: the search found no maximum. Simplify the random effects, or try another link.",
    );
  const optimum = findOptimum(criterion, {
    // For a binomial response, Laplace's approximation can have a false maximum at a huge variance.
    starts: startsFor(criterion, start).slice(0, family.range === "proportion" ? 2 : undefined),
    others: Float64Array.from([...lead, ...columns.map(() => 0)]),
    onProgress,
    failure,
  });

  const { roots, others, curvature, point } = optimum;
  const { mode, conditional } = criterion.modeAt(roots, others)!;
  if (family.range === "proportion") checkNotSeparatedWithin(problem, mode.eta);
  const slopes = multiply(plain.basis, steps);
  const coefficients = timesVector(slopes, others.subarray(lead.length)).map(
    (move, j) => move + plain.maximum.coefficients[j]!,
  );
  const skipped = point.x.length - columns.length;
  const r = precisionRoot(plain, slopes, rowMajorCopy(part(curvature.covariance, skipped, skipped)));
  const n = countWeighted(problem.weights, data.length);
  const known = slopes.data.map((slope, k) => (separation?.runaway.has(Math.floor(k / slopes.cols)) ? 0 : slope));
  return {
    data,
    family: family.name,
    link: settings.link,
    separation,
    regression: {
      design: data.design,
      factor: { ...plain.factor, r },
      coefficients,
      dispersion: 1,
      n,
      omitted: data.omitted,
    },
    system,
    optimum,
    scale: 1,
    sigma: family.isDispersionFixed ? undefined : Math.sqrt(conditional.dispersion),
    effects: mixEffects(terms, roots, mode.spherical),
    eta: mode.eta,
    workingWeights: mode.weights,
    working: plain,
    deviance: point.value,
    problem: conditional.problem,
    scores: mode.scores,
    theta: hasTheta ? nuisance!.of(others[0]!) : undefined,
    quadraturePoints,
    success: whole.success,
    likelihood: {
      criterion,
      optimum,
      others,
      coefficients,
      slopes: rowMajor(slopes.rows, slopes.cols, known),
      nuisance,
    },
  };
}

/** The best of a few sizes for all the roots, and steps in the coefficients that are there about one standard error long. */
function startOf(general: GeneralProblem, plain: PlainFit, others: Float64Array): { start: number; steps: Block } {
  const { system } = general;
  const criterion = generalCriterion({ ...general, rule: undefined });
  const chart = Chart.plain(system.terms);
  const rootsAt = (size: number) => chart.roots(chart.diagonal(() => size));
  const valueAt = (size: number) => criterion.at(rootsAt(size), others)?.value ?? Infinity;
  let [start, least] = [0.7, valueAt(0.7)];
  for (let next; start < 12 && (next = valueAt(start + 1)) < least; start++) least = next;
  const weights = criterion.modeAt(rootsAt(start), others)?.mode.weights ?? plain.workingWeights;
  const absorbed = new Absorption(system, plain.columns, weights).at(rootsAt(start));
  return { start, steps: absorbed ? invertUpper(absorbed.r) : identity(plain.columns.length) };
}
