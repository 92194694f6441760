// The hypotheses of lmerTest (Kuznetsova, Brockhoff and Christensen 2017), which come from the model matrix alone. The
// degrees of freedom of an F test depend a little on the contrasts that span it, so these are lmerTest's too.
import type { Estimation, Parts, TermHypothesis } from "@ogive/fit/internal";
import { type Design, type DesignOptions, type ModelData, modelData, WITHIN } from "@ogive/formula/internal";
import {
  type Block,
  entry,
  frobeniusNorm,
  part,
  rowMajor,
  rowMajorCopy,
  solveUpper,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import { once } from "@ogive/numeric/internal";
import type { MixedSolution } from "../solution.ts";

/** Unless the model `isLinear`, types 1 and 2 are left to the covariance. */
export function termContrastsOf(
  { data }: MixedSolution,
  source: Parts["source"],
  kinds: NonNullable<DesignOptions["kinds"]>,
  isLinear: boolean,
): NonNullable<Estimation["termContrasts"]> {
  const { design, columns } = data;
  const codedAs = (coding: "sum" | "treatment") => {
    const factors = design.predictors.filter((variable) => variable.coding);
    if (factors.every((variable) => variable.coding === coding)) return columns;
    const contrasts = Object.fromEntries(factors.map(({ label }) => [label, coding]));
    const options = { kinds, contrasts, onWarning() {}, [WITHIN]: source.rows() };
    return modelData(design.formula, source.frame, options).columns;
  };
  const averages = once(() => {
    const summed = codedAs("sum");
    return { own: inTermsOf(summed, columns), treatment: inTermsOf(summed, codedAs("treatment")) };
  });
  return (hypothesis, type) => {
    if (type === 3) return averagedContrasts(averages(), hypothesis.tested);
    if (!isLinear) return undefined;
    return adjustedContrasts(data, type === 2 ? withSameNumbers(hypothesis, design) : hypothesis, type);
  };
}

/** The matrix M for which `columns` are `basis` times M, with 0 for what is only rounding error. */
function inTermsOf(basis: readonly Float64Array[], columns: readonly Float64Array[]): Block {
  const size = basis.length;
  const triangle = rowMajor(2 * size, 2 * size, triangleOfColumns([...basis, ...columns]));
  const { data } = solveUpper(triangle, rowMajorCopy(part(triangle, 0, size, size, size)));
  const lengths = [...basis, ...columns].map((_, j) => frobeniusNorm(part(triangle, 0, j, 2 * size, 1)));
  const matters = (share: number, k: number) =>
    Math.abs(share) * lengths[Math.floor(k / size)]! > 1e-10 * lengths[size + (k % size)]!;
  return rowMajor(
    size,
    size,
    data.map((share, k) => (matters(share, k) ? share : 0)),
  );
}

/** The term's coefficients under sum contrasts, recombined into differences from the first level. */
function averagedContrasts(
  { own, treatment }: { own: Block; treatment: Block },
  tested: readonly number[],
): Float64Array[] {
  const count = tested.length;
  const rowsOf = (matrix: Block, j: number) => Float64Array.from(tested, (i) => entry(matrix, i, j));
  const all = Array.from({ length: own.cols }, (_, j) => rowsOf(own, j));
  const size = count + all.length;
  const triangle = rowMajor(size, size, triangleOfColumns([...tested.map((j) => rowsOf(treatment, j)), ...all]));
  const { data } = solveUpper(triangle, rowMajorCopy(part(triangle, 0, count, count, all.length)));
  return tested.map((_, i) => data.slice(i * all.length, (i + 1) * all.length));
}

/** For lmerTest, as for SAS, a term is contained only in those that have the same numeric variables. */
function withSameNumbers(hypothesis: TermHypothesis, design: Design): TermHypothesis {
  const numbersIn = (term: string | null) =>
    design.terms.find(({ label }) => label === term)!.variables.filter(({ coding }) => !coding).length;
  const contains = (j: number) => numbersIn(design.columns[j]!.term) === numbersIn(hypothesis.term);
  const { base, containing } = hypothesis;
  const others = containing.filter((j) => !contains(j));
  return { ...hypothesis, base: [...base, ...others], containing: containing.filter(contains) };
}

/** The rows of Doolittle's factor of X'X, with the tested columns after the base and before the rest. */
function adjustedContrasts(
  { columns }: ModelData,
  { base, tested, containing }: TermHypothesis,
  type: 1 | 2,
): Float64Array[] {
  const zeros = () => new Float64Array(columns.length);
  if (type === 2 && containing.length === 0) return tested.map((j) => zeros().with(j, 1));
  const order = [...base, ...tested, ...containing];
  const triangle = rowMajor(order.length, order.length, triangleOfColumns(order.map((j) => columns[j]!)));
  return tested.map((_, i) => {
    const [row, contrast] = [base.length + i, zeros()];
    order.forEach((j, k) => (contrast[j] = entry(triangle, row, k) / entry(triangle, row, row)));
    return contrast;
  });
}
