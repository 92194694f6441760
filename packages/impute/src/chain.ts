import {
  describedAs,
  fromValues,
  lengthOf,
  numbersOf,
  take,
  takeFloat64,
  takeInt32,
  type Vector,
} from "@ogive/data-frame/internal";
import type { Random } from "@ogive/numeric";
import { indexRange } from "@ogive/numeric/internal";
import { drawMultinomial, drawOrdinal } from "./methods/categories.ts";
import { drawLinear } from "./methods/linear.ts";
import { matchDonors } from "./methods/matching.ts";
import type { Regressors } from "./methods/regressors.ts";
import type { Equation } from "./plan.ts";
import type { Variable } from "./variable.ts";

/** A variable's missing values as they stand. */
interface Filling {
  /** On the scale of the variable's `values`. */
  readonly values: Float64Array;
  /** The position among the observed rows that each was taken from, unless they are new numbers. */
  readonly donors?: Int32Array;
}

/** One run of the chained equations (van Buuren 2007), which starts from observed values drawn at random. */
export class Chain {
  readonly #random: Random;
  readonly #fillings = new Map<Variable, Filling>();
  /** What each predictor adds to a model matrix, for all the rows. */
  readonly #columns = new Map<Variable, Float64Array[]>();
  readonly #modes = new Map<Variable, Float64Array>();

  constructor(equations: readonly Equation[], random: Random) {
    this.#random = random;
    for (const { target } of equations) {
      this.#fillings.set(
        target,
        donated(
          target,
          target.missing.map(() => random.integer(target.observed.length)),
        ),
      );
    }
  }

  /** Draws the target's missing values anew, and gives them. */
  visit(equation: Equation): Float64Array {
    const { target, predictors } = equation;
    const columns = predictors.flatMap((predictor) => this.#columnsOf(predictor));
    const filling = this.#draw(equation, {
      known: columns.map((column) => takeFloat64(column, target.observed)),
      wanted: columns.map((column) => takeFloat64(column, target.missing)),
      y: target.values,
      count: target.missing.length,
      random: this.#random,
    });
    this.#fillings.set(target, filling);
    this.#columns.delete(target);
    return filling.values;
  }

  /** The column with its missing values as they stand. Observed values are copied, and never recalculated. */
  completed(variable: Variable): Vector {
    const { vector, observed, missing, scale } = variable;
    const filling = this.#fillings.get(variable);
    if (!filling) return vector;
    if (filling.donors)
      return take(
        vector,
        scattered(indexRange(0, lengthOf(vector)), missing, takeInt32(observed, filling.donors)),
        false,
      );
    const numbers = scattered(
      numbersOf(vector).slice(),
      missing,
      filling.values.map((value) => scale.mean + scale.sd * value),
    );
    return describedAs(fromValues(numbers, vector.type), vector);
  }

  #draw({ target, method }: Equation, data: Regressors): Filling {
    const { random, count } = data;
    if (method === "sample")
      return donated(target, matchDonors(new Float64Array(target.observed.length), new Float64Array(count), random));
    if (method === "pmm" || method === "normal") {
      const { fitted, predicted, sigma } = drawLinear(data);
      return method === "pmm"
        ? donated(target, matchDonors(fitted(), predicted, random))
        : { values: predicted.map((mean) => mean + sigma * random.normal()) };
    }
    const draw = method === "ordinal" ? drawOrdinal : drawMultinomial;
    const { levels, mode } = draw(data, target.examples!.length, this.#modes.get(target));
    this.#modes.set(target, mode);
    return donated(target, takeInt32(target.examples!, levels));
  }

  #columnsOf(variable: Variable): Float64Array[] {
    if (!this.#columns.has(variable)) {
      const { vector, observed, missing, values, examples } = variable;
      const all = scattered(new Float64Array(lengthOf(vector)), observed, values);
      scattered(all, missing, this.#fillings.get(variable)?.values ?? []);
      this.#columns.set(variable, examples ? indicators(all, examples.length) : [all]);
    }
    return this.#columns.get(variable)!;
  }
}

function donated({ values }: Variable, donors: Int32Array): Filling {
  return { values: takeFloat64(values, donors), donors };
}

function scattered<A extends Float64Array | Int32Array>(target: A, rows: Int32Array, values: ArrayLike<number>): A {
  for (let i = 0; i < rows.length; i++) target[rows[i]!] = values[i]!;
  return target;
}

/** For each level but the first. */
function indicators(codes: Float64Array, levelCount: number): Float64Array[] {
  const columns = Array.from({ length: levelCount }, () => new Float64Array(codes.length));
  for (let i = 0; i < codes.length; i++) columns[codes[i]!]![i] = 1;
  return columns.slice(1);
}
