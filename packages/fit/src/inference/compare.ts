import type { TestResult } from "@ogive/stats";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { checkNested, checkSameData, designOf } from "./nesting.ts";
import { chiSquareTest, fTest } from "./test-results.ts";

/** How badly a model fits, and with how many parameters. Both count from an origin that is the same for nested models. */
interface Misfit {
  readonly estimation: Estimation;
  readonly value: number;
  readonly size: number;
  readonly kind: string;
  readonly isRefitted?: boolean;
}

/** Tests the smaller of two nested models against the larger, in whichever order they come. */
export function compareFits(first: Estimation, second: Estimation): TestResult<number | [number, number], null, null> {
  checkSameData(first, second);
  const [smaller, larger] = [misfitOf(first), misfitOf(second)].sort((a, b) => a.size - b.size) as [Misfit, Misfit];
  if (smaller.kind !== larger.kind) throw new TypeError("anova cannot compare likelihoods of unlike kinds.");
  const df = larger.size - smaller.size;
  if (df === 0) {
    const problem = "The models have the same number of coefficients, so neither is nested in the other.";
    throw new RangeError(`${problem} Compare their aic.`);
  }
  checkNested(smaller.estimation, larger.estimation);
  const fall = Math.max(0, smaller.value - larger.value);
  const { n, omitted } = larger.estimation;
  const data = `${designOf(smaller.estimation).formula}  against  ${designOf(larger.estimation).formula}`;
  const deviance = partOf(larger.estimation, "deviance");
  if (deviance && !deviance.isDispersionFixed) {
    const method = "F test of nested models";
    return fTest({ method, data, n, omitted }, fall / df / deviance.dispersion, [df, deviance.residualDf]);
  }
  const refitted = smaller.isRefitted || larger.isRefitted ? ", refitted by maximum likelihood" : "";
  return chiSquareTest({ method: `Likelihood ratio test of nested models${refitted}`, data, n, omitted }, fall, df);
}

function misfitOf(estimation: Estimation): Misfit {
  const deviance = partOf(estimation, "deviance");
  if (deviance) return { estimation, kind: deviance.kind, value: deviance.value, size: -deviance.residualDf };
  const likelihood = needPart(estimation, "likelihood", "anova");
  if (likelihood.kind === "reml") return { ...misfitOf(likelihood.refitByMl()), isRefitted: true };
  if (likelihood.kind === "penalised") {
    throw new TypeError(`anova does not work on ${estimation.model}, since its likelihood is penalised.`);
  }
  return { estimation, kind: likelihood.kind, value: -2 * likelihood.value, size: likelihood.parameterCount };
}
