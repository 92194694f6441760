import type { Design } from "@ogive/formula/internal";
import { triangleOfColumns } from "@ogive/linalg/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Estimation, Observations } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { dropAliased } from "../solvers/least-squares/factor.ts";
import { checkSameData, SAME_DATA } from "./same-data.ts";

const NESTING_TOLERANCE = 1e-7;
const ROUNDING = 1e-12;

function designOf(estimation: Estimation): Design {
  return needPart(estimation, "design", "anova");
}

/** Throws unless `smaller` is a special case of `larger`. */
export function checkNested(smaller: Estimation, larger: Estimation): void {
  if (larger.freeForm) return;
  if (larger.imputations && smaller.imputations)
    return checkSameImputations(smaller.imputations.fits, larger.imputations.fits);
  const [inner, outer] = [partOf(smaller, "observations"), partOf(larger, "observations")];
  if (inner && outer) {
    const hasBlocks =
      larger.randomEffects?.containsBlocksOf(smaller) ?? hasBlocksOf(designOf(larger), designOf(smaller));
    if (hasBlocks && isNested(inner, larger.absorbed || larger.hasBaseline ? withIntercept(outer) : outer, larger.n))
      return;
    const problem = `${quoted(designOf(smaller).formula)} is not a special case of ${quoted(designOf(larger).formula)}`;
    throw new RangeError(`anova needs nested models, but ${problem}. Compare their aic.`);
  }
  if (!hasTermsOf(designOf(larger), designOf(smaller))) {
    const problem = "A remote fit has no rows to show that the models are nested";
    throw new RangeError(`${problem}, so the larger formula needs every term of the smaller, and the same offsets.`);
  }
  // With no term at all, the deviance depends on the data alone. Some links give no means without the intercept.
  const isSquares = needPart(larger, "deviance", "anova").kind === "squares";
  const base = designOf(smaller).intercept && !isSquares ? [0] : [];
  const [a, b] = [smaller, larger].map((fit) => needPart(fit, "deviance", "anova").steps(base, []).remaining[0]!);
  if (Math.abs(a! - b!) > 2 * NESTING_TOLERANCE * b!) throw new RangeError(SAME_DATA);
}

function checkSameImputations(smaller: readonly Estimation[], larger: readonly Estimation[]): void {
  if (smaller.length !== larger.length) throw new RangeError("The pooled fits must come from the same imputations.");
  larger.forEach((fit, i) => {
    checkSameData(smaller[i]!, fit);
    checkNested(smaller[i]!, fit);
  });
}

/** Smooths and groupings are outside the model matrix, so each must stand in the larger formula too. */
function hasBlocksOf(outer: Design, inner: Design): boolean {
  return inner.blocks.every(({ kind, label }) =>
    outer.blocks.some((block) => block.kind === kind && block.label === label),
  );
}

function hasTermsOf(outer: Design, inner: Design): boolean {
  const termsOf = ({ columns }: Design) => columns.map(({ term }) => term?.split(":").sort().join(":"));
  const offsetsOf = ({ offsets }: Design) => String(offsets.map(({ label }) => label).sort());
  const terms = new Set(termsOf(outer));
  return termsOf(inner).every((term) => terms.has(term)) && offsetsOf(inner) === offsetsOf(outer);
}

/** The inner offset less the outer. */
export function offsetShift(inner: Observations, outer: Observations): Float64Array {
  return outer.response[0]!.map((_, i) => (inner.offset?.[i] ?? 0) - (outer.offset?.[i] ?? 0));
}

/** Absorbed effects span a constant. */
function withIntercept(observations: Observations): Observations {
  const ones = new Float64Array(observations.response[0]!.length).fill(1);
  return { ...observations, columns: [ones, ...observations.columns] };
}

/** Whether the outer columns span the inner ones, and the difference of the offsets. */
function isNested(inner: Observations, outer: Observations, n: number): boolean {
  const y = outer.response[0]!;
  const shift = offsetShift(inner, outer);
  const triangle = triangleOfColumns([...outer.columns, ...inner.columns, shift, y], outer.weights?.map(Math.sqrt));
  const { kept, r } = dropAliased(triangle, n);
  const lengthOf = (k: number, from: number) =>
    Math.hypot(...kept.slice(from).map((_, row) => r.data[(from + row) * r.cols + k]!));
  // The first row holds the mean, which in a column of times is far greater than all that the column says.
  const allowance = (k: number) => NESTING_TOLERANCE * lengthOf(k, 1) + ROUNDING * lengthOf(k, 0);
  return kept.every((column, k) => column < outer.columns.length || Math.abs(r.data[k * r.cols + k]!) < allowance(k));
}
