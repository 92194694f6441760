import { derive } from "../../src/expression/expr.ts";
import type { OperationName } from "../../src/expression/node.ts";
import {
  caseWhen,
  coalesce,
  column,
  count,
  dataFrame,
  lit,
  rowNumber,
  when,
  type Columns,
  type ExprOf,
  type AnyRow,
} from "../../src/index.ts";

const N = null;
const { E, LN2, PI } = Math;
const day = (iso: string) => new Date(iso);

/** The frame on which every case is run, here and on each database. */
export const FRAME = dataFrame({
  x: [2.5, -1.5, N, 4],
  y: column([2, 2, 0, N], { valueLabels: { 2: "Two" } }),
  unit: [0, 1, N, -1],
  m: column([1, 0.5, N, 2], { unit: "m" }),
  p: [true, false, N, true],
  q: [N, N, false, false],
  s: ["Ab", " b ", N, "😀a"],
  iso: ["2024-02-29", "2024-01-31", N, "2023-12-31"],
  d: column([day("2024-02-29"), day("2024-01-31"), N, day("2023-12-31")], { type: "date" }),
});

/** An expression that ends in the operation, and its value in each row or, for an aggregate, its one value. */
export type Case = [build: (c: Columns<AnyRow>) => ExprOf<unknown>, expected: unknown[]];

/** The expected values are closed forms. `derive` stands in where an operation has no method. */
// prettier-ignore
export const CASES: Record<OperationName, Case> = {
  column: [(c) => c.x, [2.5, -1.5, N, 4]],
  literal: [() => lit("a"), ["a", "a", "a", "a"]],

  add: [(c) => c.x.add(c.y), [4.5, 0.5, N, N]],
  sub: [(c) => c.x.sub(c.y), [0.5, -3.5, N, N]],
  mul: [(c) => c.x.mul(c.y), [5, -3, N, N]],
  div: [(c) => c.x.div(c.y), [1.25, -0.75, N, N]],
  pow: [(c) => c.x.pow(c.y), [6.25, 2.25, N, N]],
  realPower: [(c) => derive(c.x, { op: "realPower" }, c.y), [6.25, 2.25, 1, N]],
  mod: [(c) => c.x.mod(2), [0.5, 0.5, N, 0]],
  floorDiv: [(c) => derive(c.x, { op: "floorDiv" }, 2), [1, -1, N, 2]],
  atLeast: [(c) => c.x.clip(0), [2.5, 0, N, 4]],
  atMost: [(c) => c.x.clip(null, 3), [2.5, -1.5, N, 3]],
  neg: [(c) => c.x.neg(), [-2.5, 1.5, N, -4]],
  abs: [(c) => c.x.abs(), [2.5, 1.5, N, 4]],
  round: [(c) => c.x.round(), [2, -2, N, 4]],
  floor: [(c) => c.x.floor(), [2, -2, N, 4]],
  ceil: [(c) => c.x.ceil(), [3, -1, N, 4]],
  trunc: [(c) => derive(c.x, { op: "trunc" }), [2, -1, N, 4]],

  sign: [(c) => c.x.sub(4).sign(), [-1, -1, N, 0]],
  sqrt: [(c) => c.x.sqrt(), [2.5 ** 0.5, N, N, 2]],
  exp: [(c) => c.unit.exp(), [1, E, N, 1 / E]],
  expm1: [(c) => c.unit.expm1(), [0, E - 1, N, 1 / E - 1]],
  log: [(c) => c.y.log(), [LN2, LN2, -Infinity, N]],
  log2: [(c) => c.m.log(2), [0, -1, N, 1]],
  log10: [(c) => c.unit.mul(1000).log10(), [-Infinity, 3, N, N]],
  log1p: [(c) => c.unit.log1p(), [0, LN2, N, -Infinity]],
  sin: [(c) => c.unit.mul(PI / 6).sin(), [0, 0.5, N, -0.5]],
  cos: [(c) => c.unit.mul(PI / 3).cos(), [1, 0.5, N, 0.5]],
  tan: [(c) => c.unit.mul(PI / 4).tan(), [0, 1, N, -1]],
  asin: [(c) => c.unit.asin(), [0, PI / 2, N, -PI / 2]],
  acos: [(c) => c.unit.acos(), [PI / 2, 0, N, PI]],
  atan: [(c) => c.unit.atan(), [0, PI / 4, N, -PI / 4]],
  atan2: [(c) => c.unit.atan2(-1), [PI, 0.75 * PI, N, -0.75 * PI]],
  sinh: [(c) => derive(c.unit.mul(LN2), { op: "sinh" }), [0, 0.75, N, -0.75]],
  cosh: [(c) => derive(c.unit.mul(LN2), { op: "cosh" }), [1, 1.25, N, 1.25]],
  tanh: [(c) => derive(c.unit.mul(LN2), { op: "tanh" }), [0, 0.6, N, -0.6]],
  asinh: [(c) => derive(c.unit.mul(0.75), { op: "asinh" }), [0, LN2, N, -LN2]],
  acosh: [(c) => derive(c.unit.mul(1.25), { op: "acosh" }), [N, LN2, N, N]],
  atanh: [(c) => derive(c.unit.mul(0.6), { op: "atanh" }), [0, LN2, N, -LN2]],
  qlogis: [(c) => derive(c.unit.div(3), { op: "qlogis" }), [-Infinity, -LN2, N, N]],
  plogis: [(c) => derive(c.unit.mul(LN2), { op: "plogis" }), [0.5, 2 / 3, N, 1 / 3]],

  eq: [(c) => c.x.eq(2.5), [true, false, N, false]],
  ne: [(c) => c.x.ne(2.5), [false, true, N, true]],
  gt: [(c) => c.x.gt(2.5), [false, false, N, true]],
  ge: [(c) => c.x.ge(2.5), [true, false, N, true]],
  lt: [(c) => c.x.lt(2.5), [false, true, N, false]],
  le: [(c) => c.x.le(2.5), [true, true, N, false]],
  isIn: [(c) => c.x.isIn([4, -1.5]), [false, true, N, true]],
  indicator: [(c) => derive(c.x, { op: "indicator", value: -1.5 }), [0, 1, N, 0]],

  and: [(c) => c.p.and(c.q), [N, false, false, false]],
  or: [(c) => c.p.or(c.q), [true, N, N, true]],
  not: [(c) => c.p.not(), [false, true, N, false]],
  isFinite: [(c) => lit(1).div(c.unit).isFinite(), [false, true, false, true]],
  isMissing: [(c) => c.s.isMissing(), [false, false, true, false]],

  when: [(c) => when(c.p, c.x, 0), [2.5, 0, N, 4]],
  caseWhen: [(c) => caseWhen([c.q, 1], [c.x.gt(0).and(c.y.gt(0)), c.x], [c.y.eq(0), 7], { otherwise: 0 }), [2.5, N, 7, N]],
  coalesce: [(c) => coalesce(c.y, c.x), [2, 2, 0, 4]],
  missingIf: [(c) => c.y.missingIf(c.p), [N, 2, 0, N]],

  recode: [(c) => c.y.recode({ 2: "two", 0: "none" }), ["two", "two", "none", N]],
  cut: [(c) => c.x.cut([-2, 2.5, 5]), ["(-2,2.5]", "(-2,2.5]", N, "(2.5,5]"]],
  cast: [(c) => c.y.cast("string"), ["2", "2", "0", N]],
  toUnit: [(c) => c.m.toUnit("cm"), [100, 50, N, 200]],
  labelled: [(c) => c.y.labelled(), ["Two", "Two", "0", N]],
  withUnit: [(c) => c.m.withUnit("cm"), [1, 0.5, N, 2]],
  map: [(c) => c.y.map((y: number) => "*".repeat(y)), ["**", "**", "", N]],

  lower: [(c) => c.s.lower(), ["ab", " b ", N, "😀a"]],
  upper: [(c) => c.s.upper(), ["AB", " B ", N, "😀A"]],
  trim: [(c) => c.s.trim(), ["Ab", "b", N, "😀a"]],
  length: [(c) => c.s.length(), [2, 3, N, 2]],
  contains: [(c) => c.s.contains("b"), [true, true, N, false]],
  startsWith: [(c) => c.s.startsWith(" "), [false, true, N, false]],
  endsWith: [(c) => c.s.endsWith("b"), [true, false, N, false]],
  matches: [(c) => c.s.contains(/a/i), [true, false, N, true]],
  replace: [(c) => c.s.replace(" ", "_"), ["Ab", "_b_", N, "😀a"]],
  slice: [(c) => c.s.slice(1, 2), ["b", "b", N, "a"]],
  split: [(c) => c.s.split("b"), [["A", ""], [" ", " "], N, ["😀a"]]],
  concat: [(c) => c.s.concat("-", c.y), ["Ab-2", " b -2", N, N]],

  toDate: [(c) => c.iso.toDate(), [day("2024-02-29"), day("2024-01-31"), N, day("2023-12-31")]],
  format: [(c) => c.d.format("%d/%m"), ["29/02", "31/01", N, "31/12"]],
  timePart: [(c) => c.d.month(), [2, 1, N, 12]],
  truncate: [(c) => c.d.truncate("year"), [day("2024-01-01"), day("2024-01-01"), N, day("2023-01-01")]],
  plus: [(c) => c.d.plus(1, "month"), [day("2024-03-29"), day("2024-02-29"), N, day("2024-01-31")]],
  daysSince: [(c) => c.d.daysSince("2024-01-01"), [59, 30, N, -1]],

  rowCount: [() => count(), [4]],
  count: [(c) => c.x.count(), [3]],
  nUnique: [(c) => c.y.nUnique(), [2]],
  sum: [(c) => c.x.sum(), [5]],
  mean: [(c) => c.x.mean(), [5 / 3]],
  variance: [(c) => c.y.variance(), [4 / 3]],
  sd: [(c) => c.y.sd(), [(4 / 3) ** 0.5]],
  quantile: [(c) => c.x.quantile(0.25), [0.5]],
  min: [(c) => c.x.min(), [-1.5]],
  max: [(c) => c.x.max(), [4]],
  first: [(c) => c.x.first(), [2.5]],
  last: [(c) => c.x.last(), [4]],
  cor: [(c) => c.x.cor(c.unit), [-5.5 / (97 / 3) ** 0.5]],
  weightedMean: [(c) => c.x.weightedMean(c.m), [9.75 / 3.5]],

  rowNumber: [() => rowNumber(), [1, 2, 3, 4]],
  lag: [(c) => c.x.lag(), [N, 2.5, -1.5, N]],
  cumsum: [(c) => c.x.cumsum(), [2.5, 1, N, N]],
  cummin: [(c) => c.x.cummin({ missing: "skip" }), [2.5, -1.5, N, -1.5]],
  cummax: [(c) => c.x.cummax({ missing: "skip" }), [2.5, 2.5, N, 4]],
  rank: [(c) => c.y.rank(), [2.5, 2.5, 1, N]],
  rolling: [(c) => c.y.rolling(2).sum(), [N, 4, 2, N]],
};
