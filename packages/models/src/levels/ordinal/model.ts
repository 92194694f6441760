import { keptColumns, largestCombination, orthogonalized, predictLinear, weightedMean } from "@ogive/fit/internal";
import type { MatrixRows, ModelData } from "@ogive/formula/internal";
import { type Block, entry, identity } from "@ogive/linalg/internal";
import { meanOf, sumOf } from "@ogive/numeric/internal";
import type { LevelsModel, Outcome } from "../estimation.ts";
import { aliasTolerance, type LevelsOptions, searchSettings } from "../options.ts";
import type { LevelsResponse } from "../response.ts";
import { edgesOf, OrdinalLikelihood } from "./likelihood.ts";
import { Band, type OrdinalLink, ordinalLink, type OrdinalLinkName } from "./links.ts";

export function ordinalModel(
  data: ModelData,
  response: LevelsResponse,
  linkName: OrdinalLinkName,
  options: LevelsOptions,
): LevelsModel {
  const { design, offset, weights, length, omitted } = data;
  const { levels, codes, totals } = response;
  const link = ordinalLink(linkName);
  const withOnes = (rows: MatrixRows) => [new Float64Array(rows.length).fill(1), ...rows.columns];
  const { factor, columns: all, basis } = orthogonalized(withOnes(data), weights, length, aliasTolerance(options));
  const columns = all.slice(1);
  const slopes = columns.length;
  const likelihood = new OrdinalLikelihood({ columns, offset, weights, codes, link });

  const shift = offset ? weightedMean(offset, weights) : 0;
  const start = new Float64Array(slopes + levels.length - 1);
  for (let k = 1; k < levels.length; k++)
    start[slopes + k - 1] = link.of(sumOf(totals.subarray(0, k)) / sumOf(totals)) + shift;
  return {
    model: `an ordinal regression with the ${linkName} link`,
    ratio: linkName === "logit" ? "Odds ratio" : undefined,
    parameters: [
      ...design.columns.map(({ name, term }, j) => ({ name, term, aliased: !factor.kept.includes(j + 1) })),
      ...levels
        .slice(1)
        .map((level, k) => ({ name: `${levels[k]}|${level}`, term: null, auxiliary: true, aliased: false })),
    ],
    data,
    response,
    problem: {
      at: (working) => likelihood.at(working),
      reach: (step) => largestCombination(columns, step) + Math.max(...step.subarray(slopes).map(Math.abs)),
      start,
      basis: basisOf(basis, start.length),
      ...searchSettings(options, weights),
    },
    scores: (working) => likelihood.scores(working, keptColumns(factor, withOnes(data)).slice(1)),
    predict(estimates, rows, scale, settings) {
      const coefficients = Float64Array.of(0, ...estimates.subarray(0, slopes));
      const regression = { design, factor, coefficients, dispersion: 1, n: length, omitted };
      const eta = predictLinear(regression, { ...rows, columns: withOnes(rows) }, settings);
      const thresholds = estimates.subarray(slopes);
      if (scale === "link") return [latentMeans(rows, eta, thresholds)];
      return levels.map((outcome, k) => ({ outcome, ...probabilities(link, rows, eta, thresholds, k) }));
    },
  };
}

/** The working columns are centred, which moves every threshold by the same amount. */
function basisOf(withIntercept: Block, size: number): Block {
  const slopes = withIntercept.cols - 1;
  const basis = identity(size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < slopes; j++) {
      basis.data[i * size + j] = i < slopes ? entry(withIntercept, i + 1, j + 1) : -entry(withIntercept, 0, j + 1);
    }
  }
  return basis;
}

/** Counted from the mean of the thresholds, as in emmeans, so that it does not depend on how the predictors are coded. */
function latentMeans({ columns }: MatrixRows, eta: Float64Array, thresholds: Float64Array): Outcome {
  const centre = meanOf(thresholds);
  const share = () => new Float64Array(eta.length).fill(-1 / thresholds.length);
  return {
    values: eta.map((value) => value - centre),
    derivatives: () => [...columns, ...Array.from(thresholds, share)],
  };
}

function probabilities(
  link: OrdinalLink,
  { columns }: MatrixRows,
  eta: Float64Array,
  thresholds: Float64Array,
  level: number,
): Outcome {
  const [lower, upper] = edgesOf(thresholds).subarray(level);
  const [values, above, below] = [eta.slice(), eta.slice(), eta.slice()];
  const band = new Band(link);
  eta.forEach((value, i) => {
    if (Number.isNaN(value)) return;
    band.set(lower! - value, upper! - value);
    values[i] = band.probability;
    above[i] = band.upperDensity;
    below[i] = -band.lowerDensity;
  });
  const derivatives = () => {
    const none = new Float64Array(eta.length);
    const slopes = columns.map((column) => column.map((x, i) => -x * (above[i]! + below[i]!)));
    return [...slopes, ...Array.from(thresholds, (_, k) => (k === level ? above : k === level - 1 ? below : none))];
  };
  return { values, derivatives };
}
