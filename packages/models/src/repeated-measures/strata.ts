// Each within term's contrasts are responses of their own, in a model of the groups' means (O'Brien and Kaiser 1985).
import { groupSizes } from "@ogive/data-frame/internal";
import { sumOfSquares } from "@ogive/fit/internal";
import {
  type Block,
  factorCholesky,
  multiply,
  rowMajor,
  selfProduct,
  solveLower,
  transposed,
} from "@ogive/linalg/internal";
import { rotate, type Term, termsOf } from "./contrasts.ts";
import type { Subjects } from "./subjects.ts";

/** A within term, with its error and its interaction with each between term. */
export interface Stratum {
  /** A row for each subject, and a column for each contrast. */
  readonly residuals: Block;
  readonly effects: readonly { readonly term: string; readonly df: number; readonly sumSq: number }[];
}

/** `values` are those of the subjects, which it overwrites. The first effect of the first stratum is the intercept. */
export function strataOf({ n, within, between }: Subjects, values: Float64Array): Stratum[] {
  const sizes = groupSizes(between.cells, between.count);
  if (sizes.includes(0)) {
    const problem = `No complete subject has ${between.describe(sizes.indexOf(0))}, so type 3 tests are not defined`;
    throw new RangeError(`${problem}. Join the factors of between into one, or leave one out.`);
  }
  if (n === between.count) {
    throw new RangeError(
      `Each of the ${n} subjects is alone in its group of between, so there is no error to test against.`,
    );
  }
  rotate(values, within);
  const hypotheses = hypothesesOf(between, sizes);
  return termsOf(within).map(({ factors, places }) => {
    const p = places.length;
    const [residuals, means] = [rowMajor(n, p), rowMajor(between.count, p)];
    between.cells.forEach((group, i) => {
      places.forEach((place, j) => (means.data[group * p + j]! += values[i * within.count + place]! / sizes[group]!));
    });
    between.cells.forEach((group, i) => {
      places.forEach(
        (place, j) => (residuals.data[i * p + j] = values[i * within.count + place]! - means.data[group * p + j]!),
      );
    });
    const effects = hypotheses.map((hypothesis) => ({
      term: [...hypothesis.factors, ...factors].join(":"),
      df: hypothesis.places.length * p,
      sumSq: sumOfSquares(multiply(hypothesis.standardizer, means).data),
    }));
    return { residuals, effects };
  });
}

/** A `standardizer` turns the groups' means into the term's contrasts, uncorrelated and with one subject's variance. */
function hypothesesOf(between: Subjects["between"], sizes: Int32Array): (Term & { standardizer: Block })[] {
  const { count } = between;
  const basis = rotate(
    new Float64Array(count * count).map((_, at) => Number(at % (count + 1) === 0)),
    between,
  );
  return termsOf(between).map((term) => {
    const df = term.places.length;
    const contrasts = new Float64Array(df * count).map(
      (_, at) => basis[(at % count) * count + term.places[Math.floor(at / count)]!]!,
    );
    const scaled = contrasts.map((weight, at) => weight / Math.sqrt(sizes[at % count]!));
    const root = factorCholesky(selfProduct(transposed(rowMajor(df, count, scaled))));
    return { ...term, standardizer: solveLower(root, rowMajor(df, count, contrasts)) };
  });
}
