import type { ExprNode } from "@ogive/data-frame/internal";
import { evenlySpaced } from "@ogive/numeric/internal";
import { bindArguments, flagOf } from "../design/call-arguments.ts";
import { apply } from "../design/expressions.ts";
import { askRange, numberList, wholeNumber } from "../design/number-lists.ts";
import { numeric, type Scope } from "../design/quantity.ts";
import { type Asking, askQuantiles } from "../design/questions.ts";
import type { VariableKind } from "../design/term-kind.ts";
import type { Meaning } from "../design/variable.ts";
import type { Call, Syntax } from "../syntax/syntax.ts";
import { bSplines, naturalSplines, piecewiseColumns } from "./piecewise.ts";

const MAX_DEGREE = 20;
const MAX_COLUMNS = 200;
/** The share of the way to the next knot that one is moved from the boundary, as in R. */
const NUDGE = 1 / 8;

type Arguments = Record<"x" | "df" | "knots" | "intercept" | "boundary", Syntax | undefined>;

/** `bs(x, df, knots, degree, intercept, Boundary.knots)`: B-splines, as in R's package splines. */
export const bs: VariableKind = {
  role: "predictor",
  *resolve(call, scope) {
    const parameters = ["x", "df", "knots", "degree", "intercept", "Boundary.knots"];
    const [x, df, knots, order, intercept, boundary] = bindArguments(call, parameters, 1, scope.formula);
    const degree = order ? yield* wholeNumber(order, "degree", 1, MAX_DEGREE, scope) : 3;
    return yield* spline(call, { x, df, knots, intercept, boundary }, degree, scope);
  },
};

/** `ns(x, df, knots, intercept, Boundary.knots)`: natural cubic splines, as in R's package splines. */
export const ns: VariableKind = {
  role: "predictor",
  *resolve(call, scope) {
    const parameters = ["x", "df", "knots", "intercept", "Boundary.knots"];
    const [x, df, knots, intercept, boundary] = bindArguments(call, parameters, 1, scope.formula);
    return yield* spline(call, { x, df, knots, intercept, boundary }, "natural", scope);
  },
};

function* spline(call: Call, args: Arguments, degree: number | "natural", scope: Scope): Asking<Meaning> {
  const x = yield* scope.number(args.x!);
  const hasIntercept = args.intercept !== undefined && flagOf(args.intercept, scope.formula);
  const boundary = args.boundary ? yield* numberList(args.boundary, scope) : yield* askRange(x);
  const [lower, upper] = boundary.sort((a, b) => a - b) as [number, number];
  if (boundary.length !== 2 || !(lower < upper && Number.isFinite(upper - lower))) {
    if (args.boundary) scope.fail("Boundary.knots must be two different finite numbers", args.boundary);
    scope.fail(`${call.name}() needs two distinct values or more, all finite`, call);
  }

  const withNoKnots = (degree === "natural" ? 1 : degree) + Number(hasIntercept);
  let knots: readonly number[] = [];
  if (args.knots) {
    knots = (yield* numberList(args.knots, scope)).sort((a, b) => a - b);
    if (knots.length + withNoKnots > MAX_COLUMNS) scope.fail(`A spline has at most ${MAX_COLUMNS} columns`, args.knots);
    if (knots.some((knot) => knot <= lower || knot >= upper)) {
      scope.fail(`The knots must lie between ${lower} and ${upper}. Move them, or give Boundary.knots`, args.knots);
    }
  } else if (args.df) {
    const count = (yield* wholeNumber(args.df, "df", withNoKnots, MAX_COLUMNS, scope)) - withNoKnots;
    const placed = count > 0 ? yield* knotsAtQuantiles(x, count, lower, upper) : [];
    knots = placed ?? scope.fail(`${call.name}() finds too few distinct values to place its knots. Give knots`, call);
  }
  const order = degree === "natural" ? 4 : degree + 1;
  if (knots.some((knot, i) => knot === knots[i + order])) {
    scope.fail(`More than ${order} knots fall on one value. Lower df, or give other knots`, call);
  }

  const pieces = bSplines([lower, ...knots, upper], order - 1).map((piece) => ({
    ...piece,
    functions: piece.functions.slice(hasIntercept ? 0 : 1),
  }));
  const parts = piecewiseColumns(x, degree === "natural" ? naturalSplines(pieces) : pieces);
  return { ...numeric(x), parts, basis: "spline", ...(degree !== "natural" && { trustedRange: [lower, upper] }) };
}

/** Those that ties put on the boundary are moved inside. The result is `undefined` if there is none to move towards. */
function* knotsAtQuantiles(x: ExprNode, count: number, lower: number, upper: number): Asking<number[] | undefined> {
  const inside = apply("onlyIf", x, apply("and", apply("ge", x, lower), apply("le", x, upper)));
  let knots = [...(yield* askQuantiles(inside, [...evenlySpaced(0, 1, count + 2)].slice(1, -1)))];
  for (const end of [lower, upper]) {
    const others = knots.filter((knot) => knot !== end);
    const nearest = end === lower ? others[0] : others.at(-1);
    if (nearest === undefined || Number.isNaN(nearest)) return undefined;
    knots = knots.map((knot) => (knot === end ? end + (nearest - end) * NUDGE : knot));
  }
  return knots;
}
