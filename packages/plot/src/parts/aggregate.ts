import { checkChoice, formatNumber, quoted } from "@ogive/numeric/internal";
import { max, mean, median, min, sum } from "@ogive/stats";
import { countPresent, type Field, type Group, groupName, longIntegers, type Measure, valuesIn } from "./variables.ts";

/** How the values in one bar or cell become one number. */
export type Aggregate = "sum" | "mean" | "median" | "min" | "max";

/** What a count is shown as. A proportion or percentage is of the rows with the same colour in the same panel. */
export type Frequency = "count" | "proportion" | "percent";

export const FREQUENCY_TITLES = {
  count: "Count",
  proportion: "Proportion",
  percent: "Percent",
  density: "Density",
} as const;

/** Each group's aggregate, which is null if all its values are missing, and the field that holds it. */
export function aggregated(
  groups: Group[],
  measure: Measure,
  how: Aggregate,
): { field: Field; values: (number | null)[] } {
  const statistics = { sum, mean, median, min, max };
  const statistic: (values: Float64Array) => number =
    statistics[checkChoice(how, Object.keys(statistics) as Aggregate[], "aggregate")];
  if (measure.inexact) throw longIntegers(measure.title);
  if (measure.type === "temporal") {
    const problem = `${quoted(measure.title)} holds dates or times, which are not amounts`;
    throw new TypeError(`${problem}. Subtract a starting time from them, or draw them with strip or box.`);
  }
  const samples = groups.map((group) => valuesIn(group, measure.values));
  const combines = samples.some((sample) => sample.length > 1);
  const title = combines ? `${how[0]!.toUpperCase()}${how.slice(1)} of ${measure.title}` : measure.title;
  const isAverage = combines && (how === "mean" || how === "median");
  const whole = isAverage ? undefined : how === "sum" ? measure.whole && "numbers" : measure.whole;
  return {
    field: { key: measure.key, title, type: "quantitative", whole },
    values: samples.map((sample) => (countPresent(sample) > 0 ? statistic(sample) : null)),
  };
}

/** Each value as a share of the total of the groups that agree with its own in the fields of `within`. */
export function shares(
  groups: Group[],
  values: (number | null)[],
  within: (Field | undefined)[],
  whole: number,
): (number | null)[] {
  const negative = values.findIndex((value) => value! < 0);
  if (negative >= 0) {
    const found = `${groupName(groups[negative]!)} has ${formatNumber(values[negative]!)}`;
    throw new RangeError(`A share of negative values has no meaning, and ${found}. Draw the amounts themselves.`);
  }
  const ids = groups.map(({ keys }) => JSON.stringify(within.map((field) => field && keys[field.key])));
  const totals = new Map<string, number>();
  ids.forEach((id, i) => totals.set(id, (totals.get(id) ?? 0) + (values[i] ?? 0)));
  return values.map((value, i) => {
    const total = totals.get(ids[i]!)!;
    return value === null || total === 0 ? null : (whole * value) / total;
  });
}
