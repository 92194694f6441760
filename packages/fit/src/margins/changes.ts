import { numbersOf, type Table, take, vectorNamed } from "@ogive/data-frame/internal";
import { type Input, MILLISECONDS } from "@ogive/formula/internal";
import { quoted } from "@ogive/numeric/internal";
import {
  type Axis,
  labelsOf,
  type Level,
  levelsAxis,
  numbersAxis,
  numbersLike,
  twoValues,
  withReference,
} from "./axis.ts";
import { predictRows, type Weighted } from "./quantity.ts";
import type { Setting } from "./setting.ts";
import { stepChooser, withColumn } from "./steps.ts";

/** How predictions change with one column. */
export interface Change {
  readonly term: string;
  readonly contrasts: readonly string[];
  /** The weighted changes in these rows, for each contrast in turn. */
  within(rows: Table, weights: Float64Array): Iterable<Weighted>;
}

/** Categories, and numbers that are all 0 or 1, change from their baseline. Other numbers have a slope. */
export function changeOf(setting: Setting, input: Input, reference: Level | undefined): Change {
  if (input.levels) return fromBaseline(setting, withReference(levelsAxis(setting, input), reference));
  const values = twoValues(numbersOf(vectorNamed(setting.table, input.name)));
  if (values?.[0] === 0 && values[1] === 1) {
    return fromBaseline(setting, withReference(numbersAxis(setting, input.name, values), reference));
  }
  if (reference !== undefined) throw new RangeError(`${quoted(input.name)} has a slope, and so takes no reference.`);
  return slope(setting, input);
}

function fromBaseline(setting: Setting, axis: Axis): Change {
  const [first, ...others] = labelsOf(axis);
  const predictAt = (rows: Table, level: number) => {
    const values = take(axis.values, new Int32Array(rows.nrow).fill(level), false);
    return predictRows(setting, withColumn(rows, axis.name, values), setting.scale);
  };
  return {
    term: axis.name,
    contrasts: others.map((label) => `${label}-${first}`),
    *within(rows, weights) {
      const baseline = predictAt(rows, 0);
      for (let level = 1; level <= others.length; level++)
        yield { weights, predicted: predictAt(rows, level), baseline };
    },
  };
}

function slope(setting: Setting, input: Input): Change {
  const { name } = input;
  const vector = vectorNamed(setting.table, name);
  const endsFor = stepChooser(input, setting.table);
  const unit = MILLISECONDS[vector.type] ?? 1;
  const predictAt = (rows: Table, numbers: Float64Array) =>
    predictRows(setting, withColumn(rows, name, numbersLike(vector, numbers)), setting.scale);
  return {
    term: name,
    contrasts: ["slope"],
    within(rows, weights) {
      const { lower, upper } = endsFor(rows);
      const perUnit = weights.map((weight, i) => (weight * unit) / (upper[i]! - lower[i]!));
      return [{ weights: perUnit, predicted: predictAt(rows, upper), baseline: predictAt(rows, lower) }];
    },
  };
}
