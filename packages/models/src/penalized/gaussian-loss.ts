import { takeFloat64 } from "@ogive/data-frame/internal";
import { difference, innerProduct, multiplyInto } from "@ogive/fit/internal";
import { gram } from "@ogive/linalg/internal";
import { descend } from "./descent.ts";
import type { Loss } from "./loss.ts";
import { type NetProblem, rescale, type Scaling, scalingOf, type Standardized, standardized } from "./problem.ts";
import { ProductQuadratic, RowQuadratic, suitsProducts } from "./quadratic.ts";

/** Where a subset's variance is less than this share of the whole's, a difference of products has too few digits. */
const LEAST_VARIANCE = 1e-3;

/** glmnet gives the response a variance of 1, which divides the ridge penalty by its sd. */
function scaledResponse({ y, offset, weights }: Standardized, intercept: boolean): [Float64Array, Scaling] {
  const values = offset ? difference(y, offset) : y.slice();
  const { centre, scale } = scalingOf(values, weights, true);
  const size = intercept ? scale : Math.hypot(centre, scale < Infinity ? scale : 0);
  const scaling = { centre: intercept ? centre : 0, scale: size > 0 && size < Infinity ? size : 1 };
  rescale(values, scaling);
  return [size < Infinity ? values : values.fill(0), scaling];
}

function lossOfRows(data: Standardized, y: Float64Array, response: Scaling): Loss {
  const { columns, weights, scalings } = data;
  const errors = multiplyInto(y, y, weights);
  const quadratic = new RowQuadratic(columns, weights, errors);
  return {
    scalings,
    response,
    unit: 1,
    minimize: (search) => descend(quadratic, search),
    pull: (j) => quadratic.pull(j),
    deviance: () => errors.reduce((total, error, i) => total + (error * error) / weights[i]!, 0),
  };
}

/** `products` are the mean cross-products of the working columns and, last, the response. */
function lossOfProducts(products: Float64Array, scalings: readonly Scaling[], response: Scaling): Loss {
  const size = scalings.length + 1;
  const withResponse = products.subarray(size * (size + 1));
  const pulls = withResponse.slice();
  const quadratic = new ProductQuadratic(products, pulls);
  return {
    scalings,
    response,
    unit: 1,
    minimize: (search) => descend(quadratic, search),
    pull: (j) => pulls[j]!,
    deviance: (coefficients) => Math.max(0, pulls[size]! - innerProduct(coefficients, pulls)),
  };
}

/** The products once some rows are taken away, standardised afresh. Nothing if that would lose digits. */
function lossWithout(whole: Float64Array, removed: Float64Array, scalings: readonly Scaling[]): Loss | undefined {
  const size = scalings.length + 1;
  const rest = difference(whole, removed);
  const means = rest.slice(0, size).map((sum) => sum / rest[0]!);
  const variances = means.map((mean, j) =>
    j === 0 || whole[j * (size + 1)] === 0 ? 1 : rest[j * (size + 1)]! / rest[0]! - mean * mean,
  );
  if (!(rest[0]! > LEAST_VARIANCE && variances.every((variance) => variance > LEAST_VARIANCE))) return undefined;
  const sds = variances.map(Math.sqrt);
  const products = new Float64Array(size * size);
  products[0] = 1;
  for (let i = 1; i < size; i++) {
    for (let j = 1; j < size; j++) {
      products[i * size + j] = (rest[i * size + j]! / rest[0]! - means[i]! * means[j]!) / (sds[i]! * sds[j]!);
    }
  }
  const own = scalings.map(({ centre, scale }, j) =>
    scale < Infinity ? { centre: centre + scale * means[j + 1]!, scale: scale * sds[j + 1]! } : { centre, scale },
  );
  return lossOfProducts(products, own.slice(0, -1), own.at(-1)!);
}

/** The loss of the rows. With some positions in `rows` held out, that of the others, where it comes cheaply. */
export function gaussianLosses(problem: NetProblem, rows: Int32Array): (heldOut?: Int32Array) => Loss | undefined {
  const data = standardized(problem, rows);
  const [y, response] = scaledResponse(data, problem.intercept);
  if (!suitsProducts(rows.length, data.columns.length)) {
    return (heldOut) => (heldOut ? undefined : lossOfRows(data, y.slice(), response));
  }
  const columns = [...data.columns, y];
  const whole = gram(columns, { weights: data.weights });
  return (heldOut) => {
    if (!heldOut) return lossOfProducts(whole, data.scalings, response);
    if (!problem.intercept) return undefined;
    const taken = (values: Float64Array) => takeFloat64(values, heldOut);
    return lossWithout(whole, gram(columns.map(taken), { weights: taken(data.weights) }), [...data.scalings, response]);
  };
}
