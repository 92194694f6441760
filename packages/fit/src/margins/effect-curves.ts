import { isTemporalType, numbersOf, type Vector, vectorNamed } from "@ogive/data-frame/internal";
import { counted, listed } from "@ogive/display/internal";
import type { Input } from "@ogive/formula/internal";
import { evenlySpaced, meanOf, observed, warn } from "@ogive/numeric/internal";
import { quantile } from "@ogive/stats";
import { partOf } from "../contract/parts.ts";
import { tailProbability, waldFigures } from "../inference/intervals.ts";
import { Wording } from "../model-table/wording.ts";
import { addMultiple } from "../solvers/least-squares/vectors.ts";
import { type Axis, cellCount, columnsOf, labelsOf, numbersAxis, sizeOf, twoValues } from "./axis.ts";
import { estimateOf } from "./figures.ts";
import { briefly, carriedBack, type MarginalMeansOptions } from "./means.ts";
import type { Quantity } from "./quantity.ts";
import { type Grid, gridAverages, referenceGrid } from "./reference-grid.ts";
import { inputNamed, type Setting } from "./setting.ts";

const CURVE_POINTS = 81;
/** A number with no more values than this gets a curve for each. */
const FEW_VALUES = 5;

/** A fit's marginal means along one predictor, for a chart to draw. */
export interface EffectCurves {
  /** For `x` and then each of `by`, its value in each row. */
  readonly keys: readonly (readonly [name: string, Vector])[];
  readonly rows: readonly { outcome: string | undefined; estimate: number; lower: number; upper: number }[];
  /** Whether `x` runs over its range, and not over levels. */
  readonly isCurve: boolean;
  /** What the estimates are of. */
  readonly title: string;
  /** The title of the response itself. */
  readonly response: string;
  /** The value that means no difference, if they are relative to one of them. */
  readonly neutral: 0 | 1 | undefined;
  /** Where the other predictors are, in sentences. */
  readonly notes: readonly string[];
}

/** The columns of the rows that were fitted, as far as they are taken as numbers. */
function numbersIn({ table }: Setting, { name, levels }: Input): Float64Array | undefined {
  return levels && !levels.areConditions ? undefined : observed(numbersOf(vectorNamed(table, name)), {});
}

/** All of a few values, or else the 10th, 50th and 90th percentiles, rounded to two digits of their range. */
function typicalValues(numbers: Float64Array, isTime: boolean): number[] {
  const distinct = new Set<number>();
  for (const value of numbers) if (distinct.add(value).size > FEW_VALUES) break;
  if (distinct.size <= FEW_VALUES) return [...distinct].sort((a, b) => a - b);
  const inner = quantile(numbers, [0.1, 0.5, 0.9], { type: 1 });
  const values = inner[2]! > inner[0]! ? inner : quantile(numbers, [0, 0.5, 1], { type: 1 });
  const unit = 10 ** (Math.floor(Math.log10(values[2]! - values[0]!)) - 1);
  return [
    ...new Set(values.map((value) => (isTime ? value : Number((Math.round(value / unit) * unit).toPrecision(15))))),
  ];
}

function responseTitle({ estimation, design, predictor, scale }: Setting, hasOutcomes: boolean): string {
  const wording = new Wording(estimation, new Map());
  const { response } = design;
  const isTimed = response.syntax.kind === "call" && response.syntax.name === "Surv";
  const title = isTimed ? "Time to the event" : wording.title(response);
  if (scale === "link" && (predictor.inverseLink || hasOutcomes)) return `${title}, on the scale of the link`;
  if (hasOutcomes) return "Probability";
  const event = partOf(estimation, "observations")?.isLinear ? undefined : wording.twoValues(response)?.[1];
  if (event !== undefined) return `Probability that ${title} is ${event}`;
  if (response.syntax.kind === "call" && response.syntax.name === "cbind") return "Probability";
  const isBinary = predictor.inverseLink && partOf(estimation, "observations")?.response[0]?.every((y) => y * y === y);
  return response.type === "boolean" || isBinary
    ? `${estimation.model.includes("binomial") ? "Probability" : "Mean"}: ${title}`
    : title;
}

function heldInWords({ others }: Grid): string[] {
  const averaged = others.filter((axis) => sizeOf(axis) > 1).map(({ name }) => name);
  const held = others.filter((axis) => sizeOf(axis) === 1).map((axis) => `${axis.name} = ${briefly(axis)}`);
  return [
    ...(held.length > 0 ? [`At ${listed(held)}.`] : []),
    ...(averaged.length > 0 ? [`Averaged over ${listed(averaged)}.`] : []),
  ];
}

function less(quantity: Quantity, baseline: Quantity): Quantity {
  const gradient = quantity.gradient.slice();
  addMultiple(gradient, -1, baseline.gradient);
  return { outcome: quantity.outcome, value: quantity.value - baseline.value, gradient };
}

/**
 * As `marginalMeans`, over the whole range of a number. A Cox model and a fit with absorbed effects estimate no level,
 * so theirs are relative to the mean of `x`, or its first level, in the first group.
 */
export function effectCurves(
  setting: Setting,
  x: string,
  { by, ...options }: Omit<MarginalMeansOptions, "by"> & { by: readonly string[] },
): EffectCurves {
  const { estimation, table } = setting;
  const tail = tailProbability(options.level);
  const usual = referenceGrid(setting, x, { by, ...(options.at && { at: options.at }) });
  const numbersFor = ({ name }: Axis): Float64Array | undefined =>
    options.at?.[name] === undefined ? numbersIn(setting, inputNamed(setting, name, "x")) : undefined;
  const along = numbersFor(usual.focus);
  const [low, high] = along ? quantile(along, [0, 1]) : [];
  const spans = along !== undefined && !twoValues(along) && high! > low!;
  const grid: Grid = {
    focus: spans ? numbersAxis(setting, x, [...evenlySpaced(low!, high!, CURVE_POINTS)]) : usual.focus,
    by: usual.by.map((axis) => {
      const numbers = numbersFor(axis);
      const isTime = isTemporalType(vectorNamed(table, axis.name).type);
      return numbers ? numbersAxis(setting, axis.name, typicalValues(numbers, isTime)) : axis;
    }),
    others: usual.others,
  };
  const averages = gridAverages(setting, grid);
  const isRelative = estimation.absorbed !== undefined || estimation.hasBaseline === true;
  const anchor = spans ? numbersAxis(setting, x, [meanOf(along)]) : grid.focus;
  const baseline = isRelative ? gridAverages(setting, { ...grid, focus: anchor })[0]! : undefined;
  const isRatio = isRelative && setting.scale === "response" && estimation.ratio !== undefined;
  const exponential = (values: Float64Array) => ({ means: values.map(Math.exp), slopes: values.map(Math.exp) });
  const ownInverse = setting.scale === "response" && !isRelative ? setting.predictor.inverseLink : undefined;
  const inverse = isRatio ? exponential : ownInverse;
  const rows = averages[0]!.flatMap((_, k) =>
    averages.map((totals) => {
      const mean = estimateOf(estimation, baseline ? less(totals[k]!, baseline[k]!) : totals[k]!);
      const row = { ...mean, ...waldFigures(mean, tail) };
      const { estimate, lower, upper } = inverse ? carriedBack(row, inverse) : row;
      // The delta method knows nothing of the ends of a probability.
      const [least, most] = mean.outcome !== undefined && setting.scale === "response" ? [0, 1] : [-Infinity, Infinity];
      return { outcome: mean.outcome, estimate, lower: Math.max(least, lower), upper: Math.min(most, upper) };
    }),
  );
  const lost = rows.filter(({ estimate }) => Number.isNaN(estimate)).length;
  if (lost > 0) warn(options, "inestimable", `The fit cannot estimate ${counted(lost, "point")}, which are not drawn.`);

  const axes = [grid.focus, ...grid.by];
  const first = (axis: Axis): string => `${axis.name} = ${sizeOf(axis) > 1 ? labelsOf(axis)[0] : briefly(axis)}`;
  const relative = isRelative ? [`Relative to ${listed([anchor, ...grid.by].map(first))}.`] : [];
  const isPartial = isRelative && !estimation.absorbed;
  const response = responseTitle(isRelative ? { ...setting, scale: "link" } : setting, rows[0]!.outcome !== undefined);
  const difference = isPartial ? `Log ${estimation.ratio?.toLowerCase()}` : `Difference in ${response}`;
  const isListed = !inputNamed(setting, x, "x").levels && sizeOf(grid.focus) > FEW_VALUES;
  return {
    keys: columnsOf(
      axes,
      Int32Array.from(rows, (_, i) => i % cellCount(axes)),
      "shown",
    ),
    rows,
    isCurve: spans || isListed,
    title: isRatio ? estimation.ratio! : isRelative ? difference : response,
    response: new Wording(estimation, new Map()).title(setting.design.response),
    neutral: isRelative ? (isRatio ? 1 : 0) : undefined,
    notes: [...relative, ...heldInWords(grid)],
  };
}
