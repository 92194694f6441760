import { normal } from "@ogive/distributions";

/** The value of an expression in the parameters, with its exact derivative by each. */
export interface Calculated {
  readonly value: number;
  readonly gradient: Float64Array;
  /** 0 for a constant, 1 if it is linear in the parameters, and otherwise more. */
  readonly degree: number;
}

type Differentiable = (x: number) => readonly [value: number, slope: number];

const logistic = (x: number) => 1 / (1 + Math.exp(-x));

export const FUNCTIONS: Readonly<Record<string, Differentiable>> = {
  exp: (x) => [Math.exp(x), Math.exp(x)],
  expm1: (x) => [Math.expm1(x), Math.exp(x)],
  log: (x) => [Math.log(x), 1 / x],
  log1p: (x) => [Math.log1p(x), 1 / (1 + x)],
  log2: (x) => [Math.log2(x), Math.LOG2E / x],
  log10: (x) => [Math.log10(x), Math.LOG10E / x],
  sqrt: (x) => [Math.sqrt(x), 0.5 / Math.sqrt(x)],
  abs: (x) => [Math.abs(x), x / Math.abs(x)],
  sin: (x) => [Math.sin(x), Math.cos(x)],
  cos: (x) => [Math.cos(x), -Math.sin(x)],
  tan: (x) => [Math.tan(x), 1 / Math.cos(x) ** 2],
  atan: (x) => [Math.atan(x), 1 / (1 + x * x)],
  tanh: (x) => [Math.tanh(x), 1 / Math.cosh(x) ** 2],
  plogis: (x) => [logistic(x), logistic(x) * logistic(-x)],
  qlogis: (p) => [Math.log(p / (1 - p)), 1 / (p * (1 - p))],
  pnorm: (x) => [normal().cdf(x), normal().pdf(x)],
};

export function applyFunction(name: string, x: Calculated): Calculated {
  const [value, slope] = FUNCTIONS[name]!(x.value);
  return { value, gradient: x.gradient.map((each) => each && each * slope), degree: 2 * x.degree };
}

export function applyOperator(operator: string, a: Calculated, b: Calculated): Calculated {
  // A side that does not depend on a parameter adds nothing, even where its slope is undefined.
  const chain = (value: number, byA: number, byB: number, degree: number) => ({
    value,
    gradient: a.gradient.map((each, j) => (each && each * byA) + (b.gradient[j]! && b.gradient[j]! * byB)),
    degree,
  });
  const [x, y] = [a.value, b.value];
  switch (operator) {
    case "+":
      return chain(x + y, 1, 1, Math.max(a.degree, b.degree));
    case "-":
      return chain(x - y, 1, -1, Math.max(a.degree, b.degree));
    case "*":
      return chain(x * y, y, x, a.degree + b.degree);
    case "/":
      return chain(x / y, 1 / y, -x / y / y, a.degree + 2 * b.degree);
    default:
      return chain(x ** y, y * x ** (y - 1), x ** y * Math.log(x), 2 * (a.degree + b.degree));
  }
}
