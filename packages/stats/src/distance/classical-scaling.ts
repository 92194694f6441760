import type { NdArray } from "@ogive/aops";
import { withNames, wrapReal } from "@ogive/aops/internal";
import { counted, type Document, heading, matrixTable, paragraph, type View } from "@ogive/display/internal";
import { entry, leadingEigen, rowMajor } from "@ogive/linalg/internal";
import type { WarningOptions } from "@ogive/numeric";
import { checkInteger, checkOptions, meanOf, sumOf, warn } from "@ogive/numeric/internal";
import type { ColumnOf, Observations } from "../input/types.ts";
import { handingOutCopies } from "../print/copies.ts";
import { numbered } from "../print/numbered.ts";
import { Result } from "../print/result.ts";
import { omittedNote } from "../print/row-counts.ts";
import { checkRoom, type Dissimilarities, fillKnown, safeUnit } from "./dissimilarities.ts";
import { fromMatrix } from "./from-matrix.ts";
import type { LabelOptions } from "./options.ts";

/** The options of {@link classicalScaling}. */
export interface ScalingOptions<N extends string = string> extends LabelOptions<N>, WarningOptions {
  /** The number of dimensions; 2 by default. */
  k?: number;
}

/** Points whose distances are close to those that were given. */
export class ClassicalScaling extends Result {
  /** A row for each point and a column for each dimension, whose largest entry is positive; NaN for a point left out. */
  declare readonly points: NdArray;
  /** All n of them, from the largest. Negative ones show that the distances are not Euclidean. */
  declare readonly eigenvalues: number[];
  /** The share of the dimensions kept in the sum of the eigenvalues' sizes, and in the sum of the positive ones. */
  declare readonly goodnessOfFit: [ofAll: number, ofPositive: number];
  /** The name of each point, if they have any. */
  declare readonly labels: string[] | null;
  /** The number of points that were used. */
  declare readonly n: number;
  /** The number that were left out for having no distances. */
  declare readonly omitted: number;

  protected toDocument(view: View): Document {
    const { points, eigenvalues, goodnessOfFit, labels, n } = this;
    const shape = points.shape as [number, number];
    const axes = numbered("Axis", shape[1]);
    const [ofAll, ofPositive] = goodnessOfFit.map((share) => view.number("goodnessOfFit", share));
    const names = [labels ?? undefined, axes];
    return [
      heading(`Classical scaling of ${counted(n, "point")}`),
      matrixTable(view, { shape: [1, shape[1]], names: [["eigenvalue"], axes], entry: (_, j) => eigenvalues[j]! }, 4),
      paragraph([`Goodness of fit: ${ofAll} of all the eigenvalues, ${ofPositive} of the positive ones`]),
      matrixTable(view, { shape, names, entry: (i, j) => points.get(i, j) }, 4),
      paragraph(omittedNote(this)),
    ];
  }
}

/** The inner products about the centroid that the distances imply (Torgerson 1952), in squares of `unit`. */
function innerProducts(points: Dissimilarities): { products: Float64Array; unit: number } {
  const { size } = points;
  const products = new Float64Array(size * size);
  for (let i = 0; i < size; i++) fillKnown(points, i, products.subarray(i * size + i + 1));
  const unit = safeUnit(products);
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++)
      products[i * size + j] = products[j * size + i] = -0.5 * (products[i * size + j]! / unit) ** 2;
  }
  const means = new Float64Array(size).map((_, i) => meanOf(products.subarray(i * size, (i + 1) * size)));
  const overall = meanOf(means);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) products[i * size + j]! += overall - means[i]! - means[j]!;
  return { products, unit };
}

/**
 * Classical multidimensional scaling, or principal coordinates analysis, as R's `cmdscale`: points in `k` dimensions,
 * by default 2, from a matrix of their distances. If the distances span fewer, it warns and gives those.
 *
 * @example
 * classicalScaling(distances([0, 1, 5]), { k: 1 }).points; // => [[-2.000], [-1.000], [3.000]]
 */
export function classicalScaling<X extends Observations, K extends string = string>(
  distances: X,
  options: ScalingOptions<ColumnOf<K, X>> = {},
): ClassicalScaling {
  checkOptions(options, ["k", "labels", "onWarning"], "classicalScaling");
  const given = fromMatrix(distances, options.labels);
  const { size, length, kept, labels } = given;
  if (size < 2) throw new RangeError(`classicalScaling needs at least 2 points, but has ${size}.`);
  const asked = checkInteger(options.k ?? Math.min(2, size - 1), "k", { min: 1, max: size - 1 });
  checkRoom("classicalScaling", size, 5 * size * size, "Take a sample of the points, or use pca on their data.");
  const { products, unit } = innerProducts(given);
  const { values, vectors } = leadingEigen(rowMajor(size, size, products), asked);
  const k = values.subarray(0, asked).filter((value) => value > 8 * size * Number.EPSILON * values[0]!).length;
  if (k === 0) throw new RangeError("Every distance is 0, so there is nothing to scale.");
  if (k < asked) warn(options, "fewer-dimensions", `The distances span only ${counted(k, "dimension")}, not ${asked}.`);

  const points = new Float64Array(length * k).fill(NaN);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < k; j++) points[(kept?.[i] ?? i) * k + j] = entry(vectors, i, j) * Math.sqrt(values[j]!) * unit;
  }
  const shown = sumOf(values.subarray(0, k));
  const fields = {
    points: withNames(wrapReal(points, [length, k]), [labels, numbered("Axis", k)]),
    eigenvalues: Array.from(values, (value) => value * unit * unit),
    goodnessOfFit: [shown / sumOf(values.map(Math.abs)), shown / sumOf(values.filter((value) => value > 0))],
    labels: labels ?? null,
    n: size,
    omitted: length - size,
  };
  return handingOutCopies(Object.assign(new ClassicalScaling(), fields));
}
