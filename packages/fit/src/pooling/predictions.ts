import { concatRows, type DataFrame } from "@ogive/data-frame";
import { meanOf } from "@ogive/numeric/internal";
import type { Estimation, Predicted, Source } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { contrastStdError } from "../inference/uncertainty.ts";
import { addMultiple } from "../solvers/least-squares/vectors.ts";
import { completeDf, poolNumber, type PooledNumber } from "./rubin.ts";

/**
 * The pooled fit as margins and predictions need it, so that Rubin's rules apply to each prediction itself and not to its
 * tangent. A "gradient" here is each fit's own gradient in turn, and then each fit's value. Like a true gradient, it is
 * linear in the predictions, so sums and differences keep its meaning. The covariance is never formed.
 */
export function pooledPredictions(pooled: Estimation, fits: readonly Estimation[]): Estimation {
  const [m, size] = [fits.length, pooled.parameters.length];
  const poolGradient = (gradient: Float64Array): PooledNumber => {
    const own = fits.map((_, i) => gradient.subarray(i * size, (i + 1) * size));
    return poolNumber(
      gradient.subarray(m * size),
      Float64Array.from(
        fits,
        (fit, i) => contrastStdError(needPart(fit, "uncertainty", "pool"), fit.parameters, own[i]!) ** 2,
      ),
      meanOf(Float64Array.from(fits, (fit, i) => completeDf(fit, [own[i]!]))),
    );
  };
  const predictor = partOf(fits[0]!, "predictor");
  return {
    ...pooled,
    absorbed: fits[0]!.absorbed,
    hasBaseline: fits[0]!.hasBaseline,
    source: partOf(pooled, "source")
      ? stackedSource(fits.map((fit) => needPart(fit, "source", "pool")))
      : pooled.source,
    uncertainty: {
      robust: needPart(pooled, "uncertainty", "pool").robust!,
      covariance: new Float64Array(0),
      df: ([gradient]) => poolGradient(gradient!).df,
      variances: (columns, length) =>
        Float64Array.from(
          { length },
          (_, row) => poolGradient(Float64Array.from(columns, (column) => column[row]!)).variance,
        ),
    },
    predictor: !predictor
      ? fits[0]!.predictor
      : {
          inverseLink: predictor.inverseLink,
          reference: predictor.reference,
          at(rows, options) {
            const each = fits.map((fit, i) =>
              needPart(fit, "predictor", "pool").at(rows, i === 0 ? options : { ...options, onWarning() {} }),
            );
            return each[0]!.map((_, outcome) =>
              averaged(
                each.map((outcomes) => outcomes[outcome]!),
                size,
              ),
            );
          },
        },
  };
}

function averaged(each: readonly Predicted[], size: number): Predicted {
  const values = new Float64Array(each[0]!.values.length);
  for (const predicted of each) addMultiple(values, 1 / each.length, predicted.values);
  return {
    outcome: each[0]!.outcome,
    values,
    gradient(weights, start = 0) {
      const all = new Float64Array(each.length * (size + 1));
      each.forEach((predicted, i) => {
        all.set(predicted.gradient(weights, start), i * size);
        all[each.length * size + i] = weights.reduce(
          (sum, weight, row) => (weight === 0 ? sum : sum + weight * predicted.values[start + row]!),
          0,
        );
      });
      return all;
    },
  };
}

/** All the imputations' rows, so that a covariate is held at its mean over them all. */
function stackedSource(sources: readonly Source[]): Source {
  const frames = sources.map(({ frame }) => frame as DataFrame);
  const starts = frames.map((_, i) => frames.slice(0, i).reduce((sum, { nrow }) => sum + nrow, 0));
  let stacked: DataFrame | undefined;
  return {
    get frame() {
      return (stacked ??= concatRows(frames));
    },
    rows: () => Int32Array.from(sources.flatMap((source, i) => Array.from(source.rows(), (row) => starts[i]! + row))),
    samplingWeights:
      sources[0]!.samplingWeights && Float64Array.from(sources.flatMap(({ samplingWeights }) => [...samplingWeights!])),
  };
}
