import { Column, dataFrame } from "@ogive/data-frame";
import { showValue } from "@ogive/numeric/internal";
import { ChartData } from "../parts/chart-data.ts";

/** An option that has a value for each row behind a result, as the column of that name. */
export function rowValues(values: unknown, option: string): ChartData {
  if (typeof values !== "object" || values === null || !(Symbol.iterator in values))
    throw new TypeError(`${option} must have a value for each row, as frame.col(name) has, not ${showValue(values)}.`);
  const column = values instanceof Column ? values : [...(values as Iterable<unknown>)];
  return new ChartData(option, dataFrame({ [option]: column as never }), { [option]: option }, [option]);
}

export function textsOf(values: unknown, option: string): string[] {
  const { levels, ids } = rowValues(values, option).factor(option, option);
  return Array.from(ids, (id) => levels[id]!);
}
