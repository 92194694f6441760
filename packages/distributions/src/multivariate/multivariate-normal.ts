import type { MatrixInput } from "@ogive/aops";
import { entry, frobeniusNorm, identity, rowMajor, solveLower } from "@ogive/linalg/internal";
import type { Numbers } from "@ogive/numeric";
import { checkNumber, checkOptions, toFloat64 } from "@ogive/numeric/internal";
import { asLists, logDeterminant, lowerRoot, singularRoot, symmetricMatrix } from "./covariance.ts";
import { JointOfVectors, type VectorDistribution } from "./joint-distribution.ts";

/** The parameters of {@link multivariateNormal}. Give one or both. */
export interface MultivariateNormalParams {
  /** Default: zeros. */
  mean?: Numbers;
  /** Symmetric and positive semidefinite. Default: the identity. */
  covariance?: MatrixInput;
}

/**
 * The multivariate normal distribution. With a singular covariance it can be sampled, but has no density.
 *
 * @example
 * const pair = dist.multivariateNormal({ mean: [0, 1], covariance: [[1, 0.6], [0.6, 1]] });
 * pair.pdf([0, 1]); // => 0.1989437
 * pair.sample(100).shape; // => [100, 2]
 */
export function multivariateNormal(
  params: MultivariateNormalParams,
): VectorDistribution<{ mean: readonly number[]; covariance: readonly (readonly number[])[] }> {
  checkOptions(params, ["mean", "covariance"], "multivariateNormal");
  const given = params?.mean === undefined ? undefined : toFloat64(params.mean, "mean").slice();
  given?.forEach((value, i) => checkNumber(value, `mean[${i}]`));
  const covariance =
    params?.covariance === undefined ? identity(given?.length ?? 0) : symmetricMatrix(params.covariance, "covariance");
  const dimension = covariance.rows;
  if (dimension === 0) throw new TypeError("multivariateNormal needs a mean or a covariance.");
  const mean = given ?? new Float64Array(dimension);
  if (mean.length !== dimension)
    throw new RangeError(`mean has ${mean.length} values, but covariance has ${dimension} rows.`);
  const lower = lowerRoot(covariance);
  const { data: root } = lower ?? singularRoot(covariance, "covariance");
  const logPeak = lower ? -(dimension * Math.log(2 * Math.PI) + logDeterminant(lower)) / 2 : NaN;
  const normals = new Float64Array(dimension);
  return new JointOfVectors(
    "multivariateNormal",
    { mean: Array.from(mean), covariance: asLists(covariance) },
    {
      dimension,
      logPdf(x) {
        if (!lower)
          throw new RangeError(
            "covariance is singular, so this distribution has no density. Drop a variable that the others determine.",
          );
        const departures = x.map((value, i) => value - mean[i]!);
        return logPeak - frobeniusNorm(solveLower(lower, rowMajor(dimension, 1, departures))) ** 2 / 2;
      },
      draw(target, random) {
        for (let j = 0; j < dimension; j++) normals[j] = random.normal();
        for (let i = 0; i < dimension; i++) {
          let total = 0;
          for (let j = 0, end = lower ? i + 1 : dimension; j < end; j++)
            total += root[i * dimension + j]! * normals[j]!;
          target[i] = mean[i]! + total;
        }
      },
      mean: () => mean.slice(),
      covariance: (i, j) => entry(covariance, i, j),
    },
  );
}
