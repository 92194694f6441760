import { counted } from "@ogive/display/internal";
import { quoted } from "@ogive/numeric/internal";
import { cubicBasis } from "./basis/cubic.ts";
import { distinctPoints, spreadKnots, thinned } from "./basis/knots.ts";
import type { RawBasis } from "./basis/raw-basis.ts";
import { thinPlateBasis, unpenalizedCount } from "./basis/thin-plate.ts";
import type { SmoothTerm } from "./smooth-term.ts";

const LARGEST_BASIS = 500;

/** The basis that a term asks for. `given` are the user's knots, sorted and distinct. */
export function chooseBasis(
  term: SmoothTerm,
  data: readonly Float64Array[],
  given: Float64Array | undefined,
): RawBasis {
  const { label, basis, variables } = term;
  const isPeriod = basis === "cc" && given?.length === 2;
  const size = sizeOf(term, isPeriod ? undefined : given?.length);
  if (given && variables.length > 1) term.fail(`knots are only for smooths of one variable, and not for ${label}`);
  if (given && basis === "cc" && data[0]!.some((x) => x < given[0]! || x > given.at(-1)!)) {
    term.fail(
      `The first and last knots of ${label} are the ends of its cycle, so all the values must lie between them`,
    );
  }
  if (given && !isPeriod && (basis === "tp" ? given.length < size : given.length !== size)) {
    term.fail(`${label} has k = ${size}, but was given ${counted(given.length, "knot")}`);
  }
  const distinct = distinctPoints(isPeriod ? [Float64Array.from([...data[0]!, ...given])] : data);
  const count = distinct[0]!.length;
  if (count < (given && !isPeriod ? 2 : size)) {
    const advice = count < smallestSize(term) ? "Use it as an ordinary term" : `Give it k = ${count} or less`;
    term.fail(`${label} has k = ${size}, but only ${counted(count, "distinct value")}. ${advice}`);
  }
  if (basis !== "tp") return cubicBasis(given && !isPeriod ? given : spreadKnots(distinct[0]!, size), basis === "cc");

  const spline = thinPlateBasis(data, given ? [given] : thinned(distinct), size);
  if (spline === "flat") term.fail(`The variables of ${label} are constant or collinear. Smooth fewer of them`);
  if (spline === "crowded") {
    const advice = variables.length > 1 ? "put the variables on one scale" : `use bs = ${quoted("cr")}`;
    const problem = `The values of ${label} are too unevenly spread for a thin plate spline with k = ${size}`;
    term.fail(`${problem}. Lower k, take logarithms, or ${advice}`);
  }
  return spline;
}

function smallestSize({ basis, variables }: SmoothTerm): number {
  return basis === "cc" ? 4 : unpenalizedCount(variables.length) + 1;
}

function sizeOf(term: SmoothTerm, knotCount: number | undefined): number {
  const usual = [10, 30, 110][term.variables.length - 1]!;
  const size = term.k ?? (term.basis === "tp" ? Math.min(usual, knotCount ?? usual) : (knotCount ?? usual));
  if (size < smallestSize(term) || size > LARGEST_BASIS) {
    term.fail(`k for ${term.label} must be from ${smallestSize(term)} to ${LARGEST_BASIS}, not ${size}`);
  }
  return size;
}
