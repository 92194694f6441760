import type { ExprNode } from "@ogive/data-frame/internal";
import { apply } from "../design/expressions.ts";

/** Coefficients, constant first. */
export type Polynomial = readonly number[];

/**
 * Some functions on one stretch of the line, each a polynomial in `x - origin`. The first of a list of pieces lies
 * left of its origin, and each other runs from its origin to the next one's.
 */
export interface Piece {
  readonly origin: number;
  readonly functions: readonly Polynomial[];
}

/**
 * The B-splines on rising `knots`, of which the first and last are the boundary, by the recurrence of Cox and de Boor
 * (de Boor 1978, chapter IX) applied to polynomials. Beyond the boundary the nearest polynomials go on.
 */
export function bSplines(knots: readonly number[], degree: number): Piece[] {
  const [lower, upper] = [knots[0]!, knots.at(-1)!];
  const t = [...Array<number>(degree).fill(lower), ...knots, ...Array<number>(degree).fill(upper)];
  const piece = (interval: number, origin: number): Piece => {
    const zero = Array<number>(degree + 1).fill(0);
    /** `p · (x - root) / divisor`, where an empty span counts for nothing. */
    const ramp = (p: Polynomial, root: number, divisor: number) =>
      divisor === 0 ? zero : p.map((c, power) => ((origin - root) * c + (p[power - 1] ?? 0)) / divisor);
    let functions = t.slice(1).map((_, i) => zero.with(0, Number(i === interval)));
    for (let k = 1; k <= degree; k++) {
      functions = functions.slice(1).map((next, i) => {
        const falling = ramp(next, t[i + k + 1]!, t[i + 1]! - t[i + k + 1]!);
        return ramp(functions[i]!, t[i]!, t[i + k]! - t[i]!).map((c, power) => c + falling[power]!);
      });
    }
    return { origin, functions };
  };
  const intervals = [...t.keys()].filter((i) => t[i]! < t[i + 1]!);
  const inner = intervals.map((i) => piece(i, t[i]!));
  return [inner[0]!, ...inner, piece(intervals.at(-1)!, upper)];
}

/**
 * The combinations of cubic splines that have no curvature at the boundary, carried on as lines beyond it. Two
 * Householder reflections turn the two constraints onto the first two functions, which are then dropped.
 */
export function naturalSplines(pieces: readonly Piece[]): Piece[] {
  const curvatures = ({ functions }: Piece) => functions.map((p) => p[2]!);
  const once = reflected(pieces, curvatures(pieces[0]!));
  const twice = reflected(once, curvatures(once.at(-1)!));
  return twice.map((piece, i) =>
    i === 0 || i === twice.length - 1 ? { ...piece, functions: piece.functions.map((p) => p.slice(0, 2)) } : piece,
  );
}

/** All but the first of the functions, after the reflection that takes `constraint` to the first axis. */
function reflected(pieces: readonly Piece[], constraint: readonly number[]): Piece[] {
  const length = Math.hypot(...constraint) * (constraint[0]! < 0 ? -1 : 1);
  const normal = constraint.map((entry, i) => entry / length + Number(i === 0));
  return pieces.map(({ origin, functions }) => {
    const shares = functions[0]!.map(
      (_, power) => functions.reduce((sum, p, i) => sum + normal[i]! * p[power]!, 0) / normal[0]!,
    );
    return {
      origin,
      functions: functions.map((p, i) => p.map((c, power) => c - shares[power]! * normal[i]!)).slice(1),
    };
  });
}

/** Each function as an expression of `x`. */
export function piecewiseColumns(x: ExprNode, pieces: readonly Piece[]): ExprNode[] {
  const distances = pieces.map(({ origin }) => apply("sub", x, origin));
  const isBefore = pieces.slice(1).map(({ origin }) => apply("lt", x, origin));
  return pieces[0]!.functions.map((_, column) => {
    const values = pieces.map(({ functions }, i) => horner(functions[column]!, distances[i]!));
    const cases = isBefore.flatMap((test, i) => (values[i] === values[i + 1] ? [] : [test, values[i]!]));
    return apply("caseWhen", ...cases, values.at(-1)!);
  });
}

function horner(polynomial: Polynomial, distance: ExprNode): ExprNode | number {
  const [leading = 0, ...lower] = polynomial.slice(0, polynomial.findLastIndex((c) => c !== 0) + 1).reverse();
  return lower.reduce<ExprNode | number>((sum, c) => apply("add", apply("mul", distance, sum), c), leading);
}
