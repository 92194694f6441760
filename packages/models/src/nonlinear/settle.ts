import { counted } from "@ogive/display/internal";
import { countWeighted, dropAliased, type Factor, largest } from "@ogive/fit/internal";
import { entry, triangleOfColumns } from "@ogive/linalg/internal";
import { listOfNames, quoted } from "@ogive/numeric/internal";
import { type NamedStart, pointInWords } from "./parameters.ts";
import { type CurveProblem, type CurveSearch, searchCurve } from "./trust-region.ts";

/** The first radius of each search in turn. A timid one follows the slope, and a bold one can leap a plateau. */
export const BOLDNESS = [0.1, 0.001, 100] as const;

/** A parameter is undetermined if all but this share of its derivatives is a combination of the others'. */
const [SINGULAR, NEARLY_SINGULAR] = [1e-10, 1e-6];

/** The least squares estimates with the factor of the derivatives there, or an error that says why there are none. */
export function settleCurve(
  problem: CurveProblem,
  { names, start }: NamedStart,
  rowInFrame: (row: number) => number,
): CurveSearch & { factor: Factor } {
  const failures: CurveSearch[] = [];
  for (const boldness of BOLDNESS) {
    const search = searchCurve(problem, start, boldness);
    if (search.outcome === "undefined") throw undefinedAtStart(problem, names, start, rowInFrame);
    const factor = factorAt(problem, search.point, SINGULAR);
    const isBeaten = failures.some(({ rss }) => rss < search.rss * (1 - 1e-6));
    if (search.outcome === "converged" && factor.aliases.length === 0 && !isBeaten) return { ...search, factor };
    failures.push(search);
  }
  throw failureOf(
    problem,
    names,
    failures.reduce((best, each) => (each.rss < best.rss ? each : best)),
  );
}

function factorAt({ curve, y, weights }: CurveProblem, point: Float64Array, tolerance: number): Factor {
  const triangle = triangleOfColumns([...curve.derivatives(point), y], weights?.map(Math.sqrt));
  return dropAliased(triangle, countWeighted(weights, y.length), tolerance);
}

function undefinedAtStart(
  { curve }: CurveProblem,
  names: readonly string[],
  start: Float64Array,
  rowInFrame: (row: number) => number,
): RangeError {
  const subjects = ["The right side of the formula", ...names.map((name) => `The derivative by ${quoted(name)}`)];
  const columns = [curve.values(start), ...curve.derivatives(start)];
  const k = columns.findIndex((column) => !column.every(Number.isFinite));
  const row = columns[k]?.findIndex((value) => !Number.isFinite(value));
  const problem =
    row === undefined
      ? "The sum of squares overflows"
      : `${subjects[k]} is ${columns[k]![row]} in row ${rowInFrame(row)}`;
  return new RangeError(
    `${problem} at the start, ${pointInWords(names, start)}. Try another start, or leave out rows where the model is undefined.`,
  );
}

function failureOf(
  problem: CurveProblem,
  names: readonly string[],
  { outcome, point, iterations }: CurveSearch,
): RangeError {
  const where = `The search ended at ${pointInWords(names, point)}`;
  const idle = withoutEffect(problem, point).map((j) => names[j]!);
  if (idle.length > 0) {
    const cause = `where the curve does not depend on ${listOfNames(idle)}`;
    return new RangeError(`nls did not converge. ${where}, ${cause}. Try another start, or a simpler model.`);
  }
  const factor = factorAt(problem, point, NEARLY_SINGULAR);
  const [alias] = factor.aliases;
  if (alias) {
    const shares = alias.combination.map((weight, k) =>
      Math.abs(weight * Math.hypot(...factor.kept.map((_, i) => entry(factor.r, i, k)))),
    );
    const others = factor.kept.filter((_, k) => shares[k]! > 1e-4 * Math.max(...shares)).map((j) => names[j]!);
    const cause = `where ${quoted(names[alias.column]!)} changes the curve just as ${listOfNames(others)} can`;
    return new RangeError(
      `nls did not converge. ${where}, ${cause}. The data do not determine them all: simplify the model, or try another start.`,
    );
  }
  if (outcome === "stalled") {
    const cause =
      "where no step helps although the slope is not 0, as at a kink or at the edge of where the model is defined";
    return new RangeError(`nls did not converge. ${where}, ${cause}. Try another start, or give bounds.`);
  }
  return new RangeError(
    `nls did not converge in ${counted(iterations, "iteration")}. ${where}. Try another start, or raise maxIterations.`,
  );
}

/** The parameters that could change by their own size, or by 1, and leave the curve as it is. */
function withoutEffect({ curve, y }: CurveProblem, point: Float64Array): number[] {
  const columns = curve.derivatives(point);
  return [...point.keys()].filter((j) => largest(columns[j]!) * Math.max(Math.abs(point[j]!), 1) <= 1e-9 * largest(y));
}
