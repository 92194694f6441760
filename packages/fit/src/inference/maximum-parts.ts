import { multiply, part, rowMajor, rowMajorCopy, selfProduct, transposed } from "@ogive/linalg/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Parameter, Parts, Sandwich } from "../contract/estimation.ts";
import { criticalValue } from "./reference.ts";
import { keptParameters } from "./terms.ts";
import { sumOfSquares } from "../solvers/least-squares/vectors.ts";
import { combinationVariances, type LikelihoodMaximum } from "../solvers/newton/maximum.ts";
import type { LikelihoodProblem } from "../solvers/newton/problem.ts";
import { restrictedMaximum } from "../solvers/newton/restricted.ts";
import { profileDistance, warnOfNoBound } from "../solvers/profile-search.ts";

/** A likelihood at its maximum. The problem's estimates are those of the `parameters` that are not aliased, in order. */
export interface Maximized {
  readonly problem: LikelihoodProblem;
  readonly maximum: LikelihoodMaximum;
  readonly parameters: readonly Parameter[];
  readonly residualDf: number;
}

/** What any model gets from `maximizeLikelihood`. Its deviance is minus twice the log-likelihood. */
export function partsOfMaximum(
  fit: Maximized,
): Pick<Parts, "uncertainty" | "profile" | "deviance"> & { estimates: Float64Array; converged: boolean } {
  const { maximum, parameters } = fit;
  const estimates = new Float64Array(parameters.length).fill(NaN);
  keptParameters(parameters).forEach((j, k) => (estimates[j] = maximum.estimates[k]!));
  const converged = maximum.runaway.size === 0;
  return { estimates, converged, uncertainty: uncertaintyOf(fit), profile: profileOf(fit), deviance: devianceOf(fit) };
}

/** The sandwich's bread, to go with scores for the model's own parameters. */
export function breadOf({ root }: LikelihoodMaximum): Pick<Sandwich, "bread" | "breadRoot"> {
  return { bread: selfProduct(transposed(root)).data, breadRoot: root.data };
}

function uncertaintyOf({ maximum, parameters }: Maximized): Parts["uncertainty"] {
  const { root, openCount, runaway } = maximum;
  const kept = keptParameters(parameters);
  const finite = selfProduct(transposed(part(root, 0, 0, root.rows, root.cols - openCount))).data;
  const covariance = new Float64Array(parameters.length ** 2).fill(NaN);
  kept.forEach((row, i) => {
    kept.forEach((column, j) => {
      if (!runaway.has(i) && !runaway.has(j))
        covariance[row * parameters.length + column] = finite[i * kept.length + j]!;
    });
  });
  return {
    covariance,
    df: Infinity,
    variances: (columns, length) =>
      combinationVariances(
        maximum,
        kept.map((j) => columns[j]!),
        length,
      ),
    root: (contrast) =>
      multiply(
        rowMajor(
          1,
          kept.length,
          Float64Array.from(kept, (j) => contrast[j]!),
        ),
        root,
      ).data,
  };
}

function profileOf({ problem, maximum, parameters }: Maximized): Parts["profile"] {
  const kept = keptParameters(parameters);
  return (parameter, side, tail, options) => {
    const k = kept.indexOf(parameter);
    if (k < 0) return NaN;
    const estimate = maximum.estimates[k]!;
    const row = rowMajorCopy(part(maximum.root, k, 0, 1));
    const critical = criticalValue(tail, Infinity);
    const isRunaway = maximum.runaway.has(k);
    // The standard error of a runaway estimate is far too long a first step.
    const unit = () => sumOfSquares(row.data) / problem.reach(multiply(maximum.workingRoot, transposed(row)).data);
    const distance = profileDistance({
      riseAt: (away) =>
        2 * (maximum.value - restrictedMaximum(problem, maximum, new Map([[k, estimate + side * away]]))),
      critical,
      first: isRunaway ? Math.max(Math.abs(estimate) / 8, unit()) : 1.1 * critical * Math.sqrt(sumOfSquares(row.data)),
      doublings: 7,
    });
    if (Number.isFinite(distance) || (isRunaway && distance === Infinity)) return estimate + side * distance;
    warnOfNoBound(options, parameters[parameter]!.name, side);
    return NaN;
  };
}

function devianceOf({ problem, maximum, parameters, residualDf }: Maximized): Parts["deviance"] {
  const kept = keptParameters(parameters);
  const devianceWith = (chosen: readonly number[]): number => {
    const held = kept.flatMap((j, k) => (chosen.includes(j) || parameters[j]!.auxiliary ? [] : [[k, 0] as const]));
    const value = restrictedMaximum(problem, maximum, new Map(held));
    if (Number.isFinite(value)) return -2 * value;
    const { term, name } = parameters[kept[held[0]![0]]!]!;
    throw new RangeError(`The model without ${quoted(term ?? name)} did not converge.`);
  };
  return {
    kind: "deviance",
    value: -2 * maximum.value,
    residualDf,
    dispersion: 1,
    isDispersionFixed: true,
    steps(base, groups) {
      const remaining = Float64Array.from([base, ...groups], (_, count) =>
        devianceWith([base, ...groups.slice(0, count)].flat()),
      );
      return { remaining, falls: remaining.slice(1).map((value, k) => Math.max(0, remaining[k]! - value)) };
    },
  };
}
