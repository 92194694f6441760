// The variance of an estimated total, stage by stage (Särndal, Swensson and Wretman 1992, sections 4.3 and 4.4). Any
// smooth statistic has that of the total of its rows' influences (Binder 1983).
import { takeInt32 } from "@ogive/data-frame/internal";
import { isLonely, type LonelyRule, type Sampling, type Stage } from "./sample.ts";

/** The design, as it bears on the rows of one subpopulation. Every other row counts as 0. */
export interface Linearization {
  /** The number of first-stage units that hold any of the rows, less the number of strata that do. */
  readonly df: number;
  /** Takes a value for each row. The covariance of two such columns' totals is the inner product of their deviations. */
  deviations(column: Float64Array): Float64Array;
}

/** The units and strata of a stage that hold any of the rows, numbered afresh. */
interface Reached {
  readonly unitOfRow: Int32Array;
  readonly stratumOfUnit: Int32Array;
  /** Those of each stratum's units that were drawn but hold no row. */
  readonly absent: Int32Array;
  readonly sizes: Int32Array;
  /** What each stratum's deviations are multiplied by. */
  readonly scales: Float64Array;
  /** The number of units that were drawn in these strata. */
  readonly unitCount: number;
}

/** Takes the places of a subpopulation's rows. The work for each is in proportion to its rows, however many there are. */
export function linearizer({ stages, lonely }: Sampling): (places: Int32Array) => Linearization {
  const scratch = new Int32Array(Math.max(...stages.map(({ stratumOfUnit }) => stratumOfUnit.length))).fill(-1);
  return (places) => {
    const reached = stages.map((stage) => reach(stage, places, lonely, scratch));
    const lengths = reached.map(({ stratumOfUnit, sizes }) => stratumOfUnit.length + sizes.length);
    return {
      df: reached[0]!.stratumOfUnit.length - reached[0]!.sizes.length,
      deviations(column) {
        const result = new Float64Array(lengths.reduce((a, b) => a + b));
        let start = 0;
        reached.forEach((stage, i) => writeDeviations(stage, column, result.subarray(start, (start += lengths[i]!))));
        return result;
      },
    };
  };
}

function reach(stage: Stage, places: Int32Array, lonely: LonelyRule, scratch: Int32Array): Reached {
  const unitOfRow = takeInt32(stage.unitOfRow, places);
  const stratumOfUnit = takeInt32(stage.stratumOfUnit, renumber(unitOfRow, scratch));
  const strata = renumber(stratumOfUnit, scratch);
  const sizes = takeInt32(stage.sizes, strata);
  const absent = sizes.slice();
  for (let unit = 0; unit < stratumOfUnit.length; unit++) absent[stratumOfUnit[unit]!]!--;
  const others = strata.reduce((count, stratum) => count + Number(!isLonely(stage, stratum)), 0);
  // With no other stratum there is no average, and the variance is NaN.
  const inflation = lonely === "average" ? strata.length / others : 1;
  const scales = Float64Array.from(strata, (stratum, i) => {
    const size = sizes[i]!;
    const factor = size > 1 ? size / (size - 1) : Number(lonely === "adjust");
    return Math.sqrt(stage.corrections[stratum]! * factor * inflation);
  });
  return { unitOfRow, stratumOfUnit, absent, sizes, scales, unitCount: sizes.reduce((a, b) => a + b, 0) };
}

/** Numbers the ids in place by first appearance, and gives what they were. `scratch` is all -1, before and after. */
function renumber(ids: Int32Array, scratch: Int32Array): Int32Array {
  const distinct = new Int32Array(Math.min(ids.length, scratch.length));
  let count = 0;
  for (let i = 0; i < ids.length; i++) {
    const id = ids[i]!;
    if (scratch[id]! < 0) distinct[(scratch[id] = count++)] = id;
    ids[i] = scratch[id]!;
  }
  for (let i = 0; i < count; i++) scratch[distinct[i]!] = -1;
  return distinct.subarray(0, count);
}

/** A number for each unit, and one for each stratum's absent units, whose squares add up to the stage's variance. */
function writeDeviations(reached: Reached, column: Float64Array, result: Float64Array): void {
  const { unitOfRow, stratumOfUnit, absent, sizes, scales, unitCount } = reached;
  const units = stratumOfUnit.length;
  addUp(column, unitOfRow, result);
  const totals = addUp(result, stratumOfUnit, new Float64Array(sizes.length));
  const grandMean = totals.reduce((sum, total) => sum + total, 0) / unitCount;
  const centres = totals.map((total, stratum) => (sizes[stratum]! > 1 ? total / sizes[stratum]! : grandMean));
  for (let unit = 0; unit < units; unit++) {
    const stratum = stratumOfUnit[unit]!;
    result[unit] = (result[unit]! - centres[stratum]!) * scales[stratum]!;
  }
  centres.forEach(
    (centre, stratum) => (result[units + stratum] = -centre * scales[stratum]! * Math.sqrt(absent[stratum]!)),
  );
}

function addUp(values: Float64Array, groups: Int32Array, totals: Float64Array): Float64Array {
  for (let i = 0; i < groups.length; i++) totals[groups[i]!]! += values[i]!;
  return totals;
}
