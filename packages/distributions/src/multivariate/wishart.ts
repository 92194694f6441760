import type { MatrixInput, NdArray } from "@ogive/aops";
import { readMatrix, wrapReal } from "@ogive/aops/internal";
import { entry, multiply, rowMajor, selfProduct, solveLower, transposed } from "@ogive/linalg/internal";
import { checkNumber, checkOptions } from "@ogive/numeric/internal";
import { gammaLaw } from "../continuous/gamma.ts";
import { drawGamma } from "../sampling/gamma.ts";
import { asLists, logDeterminant, lowerRoot, symmetricMatrix } from "./covariance.ts";
import { Joint, type JointDistribution, type JointLaw } from "./joint-distribution.ts";

/** The parameters of {@link wishart}. */
export interface WishartParams {
  /** The degrees of freedom, above the matrix's order less 1, and not necessarily whole. */
  df: number;
  /** Symmetric and positive definite. The mean is `df` times it. */
  scale: MatrixInput;
}

/**
 * The Wishart distribution of the sums of squares and products of `df` normal vectors, whose mean is 0 and whose
 * covariance is `scale`.
 *
 * @example
 * const scatter = dist.wishart({ df: 5, scale: [[2, 1], [1, 2]] });
 * scatter.mean; // => [[10, 5], [5, 10]]
 * scatter.sample(100).shape; // => [100, 2, 2]
 */
export function wishart(
  params: WishartParams,
): JointDistribution<{ df: number; scale: readonly (readonly number[])[] }, MatrixInput, NdArray> {
  checkOptions(params, ["df", "scale"], "wishart");
  const scale = symmetricMatrix(params?.scale, "scale");
  const size = scale.rows;
  const df = checkNumber(params.df, "df", { above: size - 1 });
  const root = lowerRoot(scale);
  if (!root) throw new RangeError("scale must be positive definite.");

  // The Cholesky factor of a value is root times a triangle of independent normals and, on its diagonal, roots of
  // chi-squares (Bartlett 1933). The density is theirs, so that no large gamma functions cancel.
  const law: JointLaw = {
    dimension: size,
    logPdf(x) {
      const factor = lowerRoot(symmetricMatrix(asLists(rowMajor(size, size, x)), "x"));
      if (!factor) return -Infinity;
      const triangle = solveLower(root, factor);
      let total = (-(size + 1) / 2) * logDeterminant(root);
      for (let i = 0; i < size; i++) {
        const diagonal = entry(triangle, i, i);
        total += gammaLaw((df - i) / 2, 1, 2).logPdf(diagonal ** 2) - (size - 1 - i) * Math.log(diagonal);
        for (let j = 0; j < i; j++) total -= (entry(triangle, i, j) ** 2 + Math.log(2 * Math.PI)) / 2;
      }
      return total;
    },
    draw(target, random) {
      const triangle = rowMajor(size, size);
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < i; j++) triangle.data[i * size + j] = random.normal();
        triangle.data[i * (size + 1)] = Math.sqrt(2 * drawGamma((df - i) / 2, random));
      }
      target.set(selfProduct(transposed(multiply(root, triangle))).data);
    },
    mean: () => scale.data.map((value) => df * value),
  };
  function read(x: MatrixInput): Float64Array {
    const { data, rows, columns } = readMatrix(x, "x");
    if (rows === size && columns === size) return data;
    throw new RangeError(`x must be ${size} by ${size}, as scale is, not ${rows} by ${columns}.`);
  }
  const form = { shape: [size, size], read, wrap: (data: Float64Array) => wrapReal(data, [size, size]) };
  return new Joint("wishart", { df, scale: asLists(scale) }, law, form);
}
