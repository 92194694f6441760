// Sums of the thin plate spline's radial functions, centred on its knots (Wood 2003).
import { type Block, entry, multiply, part, rowMajor, transposed } from "@ogive/linalg/internal";
import { CubicPieces } from "./cubic-pieces.ts";

type Points = readonly Float64Array[];

export interface RadialSums {
  /** For each row of weights, a row of its sums at the knots. */
  atKnots(weights: Block): Block;
  /** A column for each row of weights, which must be orthogonal to the unpenalised polynomials. */
  functionOf(weights: Block): (points: Points) => Block;
}

const BAND_ROWS = 128;

/** The points have been divided by `unit`, on which the radial function of two variables depends. */
export function radialSums(knots: Points, unit: number): RadialSums {
  if (knots.length === 1) return cubicSums(knots[0]!);
  const count = knots[0]!.length;
  let among: Block | undefined;
  return {
    atKnots: (weights) => multiply(weights, (among ??= radialValues(knots, knots, unit, rowMajor(count, count)))),
    functionOf(weights) {
      among = undefined;
      return (points) => {
        const { length } = points[0]!;
        const [result, band] = [rowMajor(length, weights.rows), rowMajor(Math.min(length, BAND_ROWS), count)];
        for (let start = 0; start < length; start += BAND_ROWS) {
          const some = points.map((values) => values.subarray(start, start + BAND_ROWS));
          const values = part(radialValues(some, knots, unit, band), 0, 0, some[0]!.length);
          result.data.set(multiply(values, transposed(weights)).data, start * weights.rows);
        }
        return result;
      };
    },
  };
}

/** Writes a row for each point: r² log r for two variables, and r³ for three. */
function radialValues([x, y, z]: Points, [a, b, c]: Points, unit: number, target: Block): Block {
  const { data, cols } = target;
  const logArea = 2 * Math.log(unit);
  for (let i = 0, at = 0; i < x!.length; i++) {
    for (let j = 0; j < cols; j++, at++) {
      const across = x![i]! - a![j]!;
      const along = y![i]! - b![j]!;
      const up = z ? z[i]! - c![j]! : 0;
      const square = across * across + along * along + up * up;
      data[at] = z ? square * Math.sqrt(square) : square && square * (Math.log(square) + logArea);
    }
  }
  return target;
}

/** With one variable the radial function is |r|³, so a sum is a cubic spline, which two sweeps over the knots give. */
function cubicSums(knots: Float64Array): RadialSums {
  const last = knots.length - 1;
  return {
    atKnots(weights) {
      const sums = rowMajor(weights.rows, knots.length);
      for (let j = 0; j < weights.rows; j++) {
        const terms = taylorTerms(knots, part(weights, j, 0, 1));
        for (let i = 0; i <= last; i++) sums.data[j * knots.length + i] = terms[4 * i]!;
      }
      return sums;
    },
    functionOf(weights) {
      const pieces = new CubicPieces(knots, weights.rows);
      for (let j = 0; j < weights.rows; j++) {
        const terms = taylorTerms(knots, part(weights, j, 0, 1));
        // Beyond the knots the sum is straight.
        pieces.set(0, j, terms.subarray(0, 2));
        for (let i = 0; i <= last; i++) pieces.set(i + 1, j, terms.subarray(4 * i, 4 * i + (i < last ? 4 : 2)));
      }
      return ([x]) => pieces.evaluate(x!);
    },
  };
}

/** Four for each knot, of the cubic that follows it. */
function taylorTerms(knots: Float64Array, weights: Block): Float64Array {
  const terms = new Float64Array(4 * knots.length);
  for (const side of [1, -1]) {
    let [value, slope, bend, cube] = [0, 0, 0, 0];
    for (let i = side > 0 ? 0 : knots.length - 1; i >= 0 && i < knots.length; i += side) {
      const step = knots[i]! - (knots[i - side] ?? knots[i]!);
      value += step * (slope + step * (bend + step * cube));
      slope += step * (2 * bend + 3 * step * cube);
      bend += 3 * step * cube;
      if (side > 0) cube += entry(weights, 0, i);
      terms[4 * i]! += value;
      terms[4 * i + 1]! += slope;
      terms[4 * i + 2]! += bend;
      terms[4 * i + 3]! += cube;
      if (side < 0) cube -= entry(weights, 0, i);
    }
  }
  return terms;
}
