// Arithmetic on polynomials, whose coefficients are listed with the constant first.
import { checkInteger, checkNoOptions, checkNumber, checkOptions } from "../arguments/checks.ts";
import { type Numbers, toFloat64 } from "../arguments/numbers.ts";

/** Finite coefficients, without any zeros on the highest powers. */
export function readPolynomial(coefficients: Numbers, name: string): number[] {
  const terms = Array.from(toFloat64(coefficients, name));
  const wrong = terms.findIndex((term) => !Number.isFinite(term));
  if (wrong >= 0) throw new RangeError(`${name} must be finite, but index ${wrong} has ${terms[wrong]}.`);
  return trimmed(terms);
}

function trimmed(terms: number[]): number[] {
  return terms.slice(0, terms.findLastIndex((term) => term !== 0) + 1);
}

/** The zero polynomial is `[0]`, and -0 is 0. */
function written(terms: number[]): number[] {
  return terms.length > 0 ? terms.map((term) => term + 0) : [0];
}

/**
 * Divides one polynomial by another, so that `dividend` is `quotient` times `divisor` plus `remainder`. Coefficients
 * are constant first.
 *
 * @example
 * polydiv([5, 3, 1], [1, 1]); // => { quotient: [2, 1], remainder: [3] }
 */
export function polydiv(dividend: Numbers, divisor: Numbers, ...none: []): { quotient: number[]; remainder: number[] } {
  checkNoOptions(none.at(0), "polydiv");
  const [rest, by] = [readPolynomial(dividend, "dividend"), readPolynomial(divisor, "divisor")];
  if (by.length === 0) throw new RangeError("divisor must have a coefficient that is not 0.");
  const degree = by.length - 1;
  const quotient = rest.slice(degree);
  for (let power = quotient.length - 1; power >= 0; power--) {
    const factor = (quotient[power] = rest[power + degree]! / by[degree]!);
    for (let k = 0; k < degree; k++) rest[power + k]! -= factor * by[k]!;
  }
  return { quotient: written(quotient), remainder: written(trimmed(rest.slice(0, degree))) };
}

/** Options of {@link polyder}. */
export interface PolyderOptions {
  /** How many times to differentiate. Default 1. */
  order?: number;
}

/**
 * The derivative of a polynomial. Coefficients are constant first.
 *
 * @example
 * polyder([1, 2, 3]); // => [2, 6]
 */
export function polyder(coefficients: Numbers, options: PolyderOptions = {}): number[] {
  checkOptions(options, ["order"], "polyder");
  const order = checkInteger(options.order ?? 1, "order", { min: 0 });
  let terms = readPolynomial(coefficients, "coefficients");
  for (let k = 0; k < order && terms.length > 0; k++) terms = terms.slice(1).map((term, i) => term * (i + 1));
  return written(terms);
}

/** Options of {@link polyint}. */
export interface PolyintOptions {
  /** The integral's value at 0. Default 0. */
  constant?: number;
}

/**
 * The integral of a polynomial from 0, plus a `constant`. Coefficients are constant first.
 *
 * @example
 * polyint([2, 6], { constant: 1 }); // => [1, 2, 3]
 */
export function polyint(coefficients: Numbers, options: PolyintOptions = {}): number[] {
  checkOptions(options, ["constant"], "polyint");
  const constant = checkNumber(options.constant ?? 0, "constant", { above: -Infinity, below: Infinity });
  return written([constant, ...readPolynomial(coefficients, "coefficients").map((term, i) => term / (i + 1))]);
}
