import { makeTable, numbersOf, vectorNamed } from "@ogive/data-frame/internal";
import { addends, type Input } from "@ogive/formula/internal";
import { indexRange, meanOf, observed, quoted } from "@ogive/numeric/internal";
import {
  type At,
  axesAt,
  type Axis,
  cellCount,
  columnsOf,
  levelsAxis,
  numbersAxis,
  sizeOf,
  twoValues,
} from "./axis.ts";
import { addPredictions, BATCH, predictRows, type Quantity } from "./quantity.ts";
import { inputNamed, namesIn, type Setting } from "./setting.ts";

const MOST_PREDICTIONS = 100_000_000;

/** Every combination of the predictors' levels, with covariates at their means (Searle, Speed and Milliken 1980). */
export interface Grid {
  /** What has a mean for each of its values. */
  readonly focus: Axis;
  readonly by: readonly Axis[];
  /** What is averaged over, or held at one value. */
  readonly others: readonly Axis[];
}

export function referenceGrid(
  setting: Setting,
  name: string,
  options: { by?: string | readonly string[]; at?: At },
): Grid {
  const chosen = [
    inputNamed(setting, name, "name"),
    ...namesIn(options.by, "by").map((by) => inputNamed(setting, by, "by")),
  ];
  if (chosen.lastIndexOf(chosen[0]!) > 0)
    throw new RangeError(`by cannot be ${quoted(name)}, whose means are asked for.`);
  const given = axesAt(setting, options.at);
  const axisOf = (input: Input) => given.get(input.name) ?? usualAxis(setting, input, chosen.includes(input));
  const [focus, ...by] = chosen.map(axisOf);
  return { focus: focus!, by, others: setting.inputs.filter((input) => !chosen.includes(input)).map(axisOf) };
}

/** As in emmeans, a number with two values is a factor, and one that is only compared, as in `x > 0`, a covariate. */
function usualAxis(setting: Setting, input: Input, isChosen: boolean): Axis {
  if (input.levels && (isChosen || !input.levels.areConditions)) return levelsAxis(setting, input);
  const numbers = observed(numbersOf(vectorNamed(setting.table, input.name)), {});
  return numbersAxis(setting, input.name, twoValues(numbers) ?? [meanOf(numbers)]);
}

/**
 * For each combination of `focus` and `by`, each outcome's average over the rest of the grid. It is on the scale of the
 * link wherever the model can carry that back to the response.
 */
export function gridAverages(setting: Setting, { focus, by, others }: Grid): Quantity[][] {
  const scale = setting.predictor.inverseLink ? "link" : setting.scale;
  const kept = [focus, ...by];
  /** The axes that are not `varied` stay at their first value. */
  const predict = (cell: number, varied: readonly Axis[], cells: Int32Array) => {
    const still = others.filter((axis) => !varied.includes(axis));
    const columns = [
      ...columnsOf(kept, new Int32Array(cells.length).fill(cell), "values"),
      ...columnsOf(varied, cells, "values"),
      ...columnsOf(still, new Int32Array(cells.length), "values"),
    ];
    return predictRows(setting, makeTable(columns), scale);
  };

  const averaged = others.filter((axis) => sizeOf(axis) > 1);
  const isAdditive = scale === "link" || predict(0, [], Int32Array.of(0)).length === 1;
  const parts = isAdditive ? smallGrids(setting, averaged) : [{ axes: averaged, multiple: 1 }];
  const size = cellCount(kept) * parts.reduce((sum, { axes }) => sum + cellCount(axes), 0);
  if (size > MOST_PREDICTIONS) {
    throw new RangeError(`The means need ${size} predictions, which is too many. Fix some predictors with at.`);
  }
  return Array.from({ length: cellCount(kept) }, (_, cell) => {
    const totals: Quantity[] = [];
    for (const { axes, multiple } of parts) {
      const count = cellCount(axes);
      for (let start = 0; start < count; start += BATCH) {
        const cells = indexRange(start, Math.min(start + BATCH, count));
        const weights = new Float64Array(cells.length).fill(multiple / count);
        addPredictions(totals, { weights, predicted: predict(cell, axes, cells) });
      }
    }
    return totals;
  });
}

/**
 * A sum of terms needs no whole grid: its average is a sum of multiples of averages over the axes of single terms. The
 * multiples are by inclusion and exclusion, so that what several terms share counts once.
 */
function smallGrids({ design }: Setting, averaged: readonly Axis[]): { axes: Axis[]; multiple: number }[] {
  const grids = new Map([["", { axes: [] as Axis[], multiple: 1 }]]);
  const add = (axes: Axis[], change: number) => {
    const key = axes.map((axis) => averaged.indexOf(axis)).join();
    const multiple = (grids.get(key)?.multiple ?? 0) + change;
    if (multiple === 0) grids.delete(key);
    else grids.set(key, { axes, multiple });
  };
  for (const variables of addends(design)) {
    const own = averaged.filter(({ name }) => variables.some(({ reads }) => reads.includes(name)));
    for (const { axes, multiple } of [...grids.values()])
      add(
        axes.filter((axis) => own.includes(axis)),
        -multiple,
      );
    add(own, 1);
  }
  return [...grids.values()];
}
