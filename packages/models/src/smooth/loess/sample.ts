import { counted } from "@ogive/display/internal";
import { type Design, type ModelData } from "@ogive/formula/internal";
import { quoted, varianceOf } from "@ogive/numeric/internal";
import { neighbourCount, termCount } from "./local-fit.ts";
import type { LoessSettings } from "./options.ts";
import type { Sample } from "./surface.ts";

const MOST_PREDICTORS = 4;
/** Every distinct point is compared with every row. */
const MOST_PAIRS = 2.5e9;

/** The design with a column for each predictor, however the formula joins them. */
export function designOfPredictors(design: Design): Design {
  const { predictors } = design;
  if (predictors.length === 0 || predictors.length > MOST_PREDICTORS) {
    throw new RangeError(`loess takes from 1 to ${MOST_PREDICTORS} predictors, not ${predictors.length}.`);
  }
  const unfit = predictors.find(({ levels, parts }) => levels ?? parts);
  if (unfit) {
    const advice = unfit.levels ? "Fit each group apart, or use gam." : "Give the variable itself.";
    throw new TypeError(`Each predictor of loess must be one number, but ${quoted(unfit.label)} is not. ${advice}`);
  }
  const columns = predictors.map(({ label, value }) => ({ name: label, value, term: label }));
  return { ...design, intercept: false, columns };
}

export function sampleOf(data: ModelData, design: Design, y: Float64Array, settings: LoessSettings): Sample {
  const { span, degree, normalize } = settings;
  const predictors = design.columns.map(data.finiteValues);
  const [neighbours, terms] = [neighbourCount(span, y.length), termCount(predictors.length, degree)];
  if (neighbours <= terms) {
    const advice = y.length > terms ? "Raise span, or lower degree." : "Lower degree, or give more rows.";
    const needs = `A local polynomial with ${counted(terms, "term")} needs more neighbours than that`;
    throw new RangeError(
      `${needs}, but a span of ${span} of ${counted(y.length, "row")} gives ${neighbours}. ${advice}`,
    );
  }
  const compare = (a: number, b: number) => predictors.reduce((order, values) => order || values[a]! - values[b]!, 0);
  const order = [...y.keys()].sort(compare);
  const distinct = order.filter((row, i) => i === 0 || compare(row, order[i - 1]!) !== 0).length;
  if (distinct * y.length > MOST_PAIRS) {
    const problem = `loess makes a local fit at each of ${distinct} points from ${y.length} rows, which would take too long`;
    throw new RangeError(`${problem}. Use gam or lowess, or round the predictors.`);
  }
  const ranges = predictors.map((values, j) => {
    const sorted = values.toSorted();
    const range = sorted.at(-1)! - sorted[0]!;
    if (range === 0)
      throw new RangeError(`${quoted(design.columns[j]!.name)} is constant, so loess cannot smooth by it.`);
    return { sorted, range };
  });
  const widest = Math.max(...ranges.map(({ range }) => range));
  const divisors = ranges.map(({ sorted, range }, j) => {
    if (!normalize || predictors.length === 1) return widest;
    const trim = Math.ceil(sorted.length / 10);
    const spread = range * Math.sqrt(varianceOf(sorted.slice(trim, -trim).map((value) => value / range)));
    if (spread > 0) return spread;
    const problem = `${quoted(design.columns[j]!.name)} has one value in most rows, so it has no trimmed standard deviation`;
    throw new RangeError(`${problem}. Scale the predictors yourself, and give normalize: false.`);
  });
  return { predictors, divisors, span, degree, y, weights: data.weights ?? y.map(() => 1), order };
}
