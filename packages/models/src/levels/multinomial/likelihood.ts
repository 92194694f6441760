// Baseline-category logits (Agresti 2013, section 8.1). Level 0 is the reference, and the others' coefficients follow in turn.
import { combineColumns, innerProduct, type LikelihoodProblem, multiplyInto } from "@ogive/fit/internal";
import { gram } from "@ogive/linalg/internal";
import { sumOf } from "@ogive/numeric/internal";

export interface MultinomialRows {
  readonly columns: readonly Float64Array[];
  readonly weights: Float64Array | undefined;
  readonly codes: Int32Array;
  readonly levelCount: number;
}

/** Overwrites each level's linear predictors with its probabilities. */
export function toProbabilities(levels: readonly Float64Array[]): void {
  const { length } = levels[0]!;
  for (let i = 0; i < length; i++) {
    let most = -Infinity;
    for (let k = 0; k < levels.length; k++) most = Math.max(most, levels[k]![i]!);
    let total = 0;
    for (let k = 0; k < levels.length; k++) total += levels[k]![i] = Math.exp(levels[k]![i]! - most);
    for (let k = 0; k < levels.length; k++) levels[k]![i]! /= total;
  }
}

/** One less the probability of a level, as the sum of the others', which keeps its digits under separation. */
export function complementOf(probabilities: readonly Float64Array[], level: number): Float64Array {
  const others = Float64Array.from(probabilities, (_, k) => Number(k !== level));
  return combineColumns(probabilities, others, undefined, new Float64Array(probabilities[0]!.length));
}

export class MultinomialLikelihood {
  readonly #rows: MultinomialRows;
  readonly #probabilities: Float64Array[];

  constructor(rows: MultinomialRows) {
    this.#rows = rows;
    this.#probabilities = Array.from({ length: rows.levelCount }, () => new Float64Array(rows.codes.length));
  }

  at(working: Float64Array): ReturnType<LikelihoodProblem["at"]> {
    const { columns, codes, weights } = this.#rows;
    const levels = this.#probabilities;
    levels[0]!.fill(0);
    levels.slice(1).forEach((eta, k) => combineColumns(columns, working.subarray(k * columns.length), undefined, eta));
    toProbabilities(levels);
    const logs = new Float64Array(codes.length);
    for (let i = 0; i < codes.length; i++) {
      const weight = weights ? weights[i]! : 1;
      if (weight > 0) logs[i] = weight * Math.log(levels[codes[i]!]![i]!);
    }
    return { value: sumOf(logs), derivatives: () => this.#derivatives(working.length) };
  }

  /** For the coefficients of `columns`. */
  scores(working: Float64Array, columns: readonly Float64Array[]): Float64Array[] {
    this.at(working);
    return this.#probabilities.slice(1).flatMap((_, k) => {
      const residuals = this.#residuals(k + 1, complementOf(this.#probabilities, k + 1));
      return columns.map((column) => multiplyInto(new Float64Array(column.length), column, residuals));
    });
  }

  #residuals(level: number, complement: Float64Array): Float64Array {
    const { codes, weights } = this.#rows;
    const own = this.#probabilities[level]!;
    const residuals = new Float64Array(codes.length);
    for (let i = 0; i < codes.length; i++) residuals[i] = codes[i] === level ? complement[i]! : -own[i]!;
    return weights ? multiplyInto(residuals, residuals, weights) : residuals;
  }

  #derivatives(size: number): { gradient: Float64Array; information: Float64Array } {
    const { columns, weights, codes, levelCount } = this.#rows;
    const levels = this.#probabilities;
    const width = columns.length;
    const [gradient, information] = [new Float64Array(size), new Float64Array(size * size)];
    const products = new Float64Array(codes.length);
    for (let a = 1; a < levelCount; a++) {
      const complement = complementOf(levels, a);
      const residuals = this.#residuals(a, complement);
      gradient.set(
        columns.map((column) => innerProduct(column, residuals)),
        (a - 1) * width,
      );
      for (let b = 1; b <= a; b++) {
        multiplyInto(products, levels[a]!, a === b ? complement : levels[b]!);
        const block = gram(columns, { weights: weights ? multiplyInto(products, products, weights) : products });
        block.forEach((value, at) => {
          const [i, j] = [(a - 1) * width + Math.floor(at / width), (b - 1) * width + (at % width)];
          information[i * size + j] = information[j * size + i] = a === b ? value : -value;
        });
      }
    }
    return { gradient, information };
  }
}
