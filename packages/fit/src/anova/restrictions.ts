import { triangleOfColumns } from "@ogive/linalg/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";
import { parameterNames } from "../inference/terms.ts";
import { robustOf } from "../inference/uncertainty.ts";
import { unitContrasts, UntestableError } from "../inference/wald.ts";
import { dropAliased } from "../solvers/least-squares/factor.ts";
import { offsetShift } from "./nesting.ts";

interface Restrictions {
  readonly contrasts: readonly Float64Array[];
  readonly targets?: readonly number[];
}

/** What the parameters of `larger` must satisfy to make it `smaller`, which is known to be nested in it. */
export function restrictionsTo(smaller: Estimation, larger: Estimation): Restrictions {
  const auxiliariesIn = ({ parameters }: Estimation) => parameters.filter(({ auxiliary }) => auxiliary).length;
  if (larger.smoothing && auxiliariesIn(larger) !== auxiliariesIn(smaller)) {
    const problem = `Models with other smooths cannot be compared, since the standard errors are ${robustOf(larger)}`;
    throw new UntestableError(`${problem}. For a test of each smooth, use anova of the larger alone.`);
  }
  const blocksIn = (estimation: Estimation) => needPart(estimation, "design", "anova").blocks.length;
  if (larger.absorbed && blocksIn(larger) > blocksIn(smaller)) {
    const advice = 'Absorb the same ones in both models, or compare them with withVcov("classical")';
    throw new RangeError(`There is no Wald test of absorbed effects, since they have no standard errors. ${advice}.`);
  }
  const [inner, outer] = [freeParameters(smaller), freeParameters(larger)];
  const restrictions = byColumns(smaller, larger) ?? byNames(smaller, larger);
  if (restrictions.contrasts.length === outer.length - inner.length && outer.length > inner.length) return restrictions;
  throw new RangeError("anova cannot find the coefficients that the smaller model leaves out. Name them to waldTest.");
}

function freeParameters({ parameters }: Estimation): number[] {
  return [...parameters.keys()].filter((j) => !parameters[j]!.aliased && !parameters[j]!.auxiliary);
}

function byNames(smaller: Estimation, larger: Estimation): Restrictions {
  const [inner, outer] = [parameterNames(smaller), parameterNames(larger)];
  const shared = new Set(freeParameters(smaller).map((j) => inner[j]));
  const added = freeParameters(larger).filter((j) => !shared.has(outer[j]));
  return { contrasts: unitContrasts(larger, added) };
}

/**
 * Extends the smaller model's columns to a basis of the larger's, whose linear predictor must then have no part along
 * what was added. This needs no coefficient in common, so a line can be tested against a spline.
 */
function byColumns(smaller: Estimation, larger: Estimation): Restrictions | undefined {
  const [inner, outer] = [partOf(smaller, "observations"), partOf(larger, "observations")];
  if (!inner || outer?.columns.length !== larger.parameters.filter(({ auxiliary }) => !auxiliary).length) return;
  const constant = larger.hasBaseline ? [outer.response[0]!.map(() => 1)] : [];
  const start = [...constant, ...freeParameters(smaller).map((j) => inner.columns[j]!)];
  const free = freeParameters(larger);
  const columns = [...start, ...free.map((j) => outer.columns[j]!), offsetShift(inner, outer)];
  const triangle = triangleOfColumns([...columns, outer.response[0]!], outer.weights?.map(Math.sqrt));
  const { kept, aliases } = dropAliased(triangle, larger.n);
  const combinations = new Map(aliases.map(({ column, combination }) => [column, combination]));
  const along = (axis: number, column: number) => combinations.get(column)?.[axis] ?? Number(kept[axis] === column);
  // A column that both models have takes no part, not even by rounding, so it needs no standard error.
  const isShared = (j: number) => start.some((column) => column.every((value, i) => value === outer.columns[j]![i]));
  const involved = new Set(free.filter((j) => !isShared(j)));
  const added = [...kept.keys()].slice(start.length);
  return {
    contrasts: added.map((axis) =>
      larger.estimates.map((_, j) => (involved.has(j) ? along(axis, start.length + free.indexOf(j)) : 0)),
    ),
    targets: added.map((axis) => along(axis, columns.length - 1)),
  };
}
