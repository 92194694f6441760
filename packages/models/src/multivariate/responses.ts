import { FormulaError } from "@ogive/formula";
import {
  countWeighted,
  difference,
  type FitCall,
  type Parts,
  partsOfCall,
  solveLeastSquares,
  weighted,
  weightedMean,
} from "@ogive/fit/internal";
import { type Contrasts, type ModelData, modelData, severalColumns, type VariableKind } from "@ogive/formula/internal";
import {
  type Block,
  entry,
  frobeniusNorm,
  invertUpper,
  multiply,
  part,
  rowMajor,
  rowMajorCopy,
  singularFactors,
  tallTriangle,
  triangleOfColumns,
} from "@ogive/linalg/internal";
import type { Numbers, WarningOptions } from "@ogive/numeric/internal";
import { type LinearEstimation, linearEstimation } from "../lm/estimation.ts";

/** The linear model of the first response, which settles the terms and aliases for all of them. */
export type ResponsesEstimation = LinearEstimation &
  Pick<Parts, "design"> & {
    readonly responses: number;
    /** The eigenvalues of H E^-1, for the columns `tested` after those in `base`. */
    roots(base: readonly number[], tested: readonly number[]): number[];
  };

const cbind: VariableKind = {
  role: "response",
  *resolve(call, scope) {
    if (call.args.length < 2) scope.fail("cbind() needs two responses or more. For one, use anova(lm(…))", call);
    const parts = [];
    for (const { value } of call.args) parts.push(yield* scope.number(value));
    return severalColumns(parts);
  },
};

function readResponses(data: ModelData): Float64Array[] {
  const { response, formula } = data.design;
  if (!response.parts) {
    const problem = 'manova needs several responses, as in "cbind(a, b) ~ g". For one, use anova(lm(…))';
    throw new FormulaError(problem, formula, response.syntax.position);
  }
  return response.parts.map((value, j) => {
    const y = data.finiteValues({ name: `response ${j} of ${response.label}`, value });
    return data.offset ? difference(y, data.offset) : y;
  });
}

/**
 * Short columns with the same inner products as the model matrix and the responses. Beside an intercept the `centred`
 * ones serve as well, and keep the digits that a large mean would drown.
 */
function compressed(
  { columns, weights, design }: ModelData,
  responses: Float64Array[],
): Record<"whole" | "centred", Float64Array[]> {
  const all = [...columns, ...responses];
  const centres = all.map((column, j) => (design.intercept && j > 0 ? weightedMean(column, weights) : 0));
  const roots = weights?.map(Math.sqrt);
  const data = tallTriangle(responses[0]!.length, all.length, (band, start, count) =>
    all.forEach((column, j) => {
      const [target, centre] = [band[j]!, centres[j]!];
      for (let i = 0; i < count; i++) target[i] = (column[start + i]! - centre) * (roots ? roots[start + i]! : 1);
    }),
  );
  const triangle = rowMajor(all.length, all.length, data);
  const centred = all.map((_, j) => rowMajorCopy(part(triangle, 0, j, all.length, 1)).data);
  return { centred, whole: centred.map((column, j) => column.with(0, column[0]! + centres[j]! * data[0]!)) };
}

/** The responses' part of the triangular factor, which has a row for each of `before` and then their own. */
function responsesAfter(before: Float64Array[], responses: Float64Array[]): Block {
  const size = before.length + responses.length;
  return part(rowMajor(size, size, triangleOfColumns([...before, ...responses])), 0, before.length);
}

export function estimateResponses(
  call: FitCall<WarningOptions & { weights?: string | Numbers; contrasts?: Contrasts }>,
): ResponsesEstimation {
  const data = modelData(call.formula, call.frame, { ...call.options, kinds: { calls: { cbind } } });
  const { design, columns, weights, omitted } = data;
  const responses = readResponses(data);
  const n = countWeighted(weights, data.length);
  const { factor, coefficients } = solveLeastSquares({
    columns,
    y: responses[0]!,
    weights,
    intercept: design.intercept,
  });
  const errorDf = n - factor.kept.length;
  if (errorDf < responses.length) {
    const need = `at least as many residual degrees of freedom as its ${responses.length} responses`;
    throw new RangeError(`manova needs ${need}, but has ${errorDf}.`);
  }

  const { whole, centred } = compressed(data, responses);
  const after = (base: readonly number[], tested: readonly number[]): Block => {
    const short = base.includes(0) ? centred : whole;
    return responsesAfter(
      [...base, ...tested].map((j) => short[j]!),
      short.slice(columns.length),
    );
  };
  const errors = part(after(factor.kept, []), factor.kept.length, 0);
  responses.forEach((y, j) => {
    const size = frobeniusNorm(rowMajor(1, y.length, weighted(y, weights)));
    const spread = frobeniusNorm(part(errors, 0, j, j + 1, 1));
    if (entry(errors, j, j) > Math.max(1e-7 * spread, 16 * Number.EPSILON * size)) return;
    const cause = "is constant, or a combination of the earlier responses and the terms";
    throw new RangeError(`Response ${j} of ${design.response.label}, counting from 0, ${cause}. Leave it out.`);
  });
  const whitening = invertUpper(errors);
  return {
    ...linearEstimation({ design, factor, coefficients, n, omitted, logWeights: undefined }),
    ...partsOfCall(estimateResponses, call, data),
    design,
    responses: responses.length,
    roots(base, tested) {
      const effects = part(after(base, tested), base.length, 0, tested.length);
      return Array.from(singularFactors(multiply(effects, whitening)).s, (value) => value * value);
    },
  };
}
