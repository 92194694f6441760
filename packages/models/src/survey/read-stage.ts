import { groupRows, intVector, takeFloat64, takeInt32, type Vector } from "@ogive/data-frame/internal";
import { indexRange } from "@ogive/numeric/internal";
import type { Stage } from "./sample.ts";

/** A stage's columns, in the rows that have a place. */
export interface StageColumns {
  readonly strata: Vector | undefined;
  readonly cluster: Vector | undefined;
  readonly population: Float64Array | undefined;
}

/** A population that was stored rounded, or as a share, may miss the number drawn by this much of it. */
const ROUNDING = 1e-7;

/** `parents` has each row's unit at the stage before, and `chances` each such unit's chance, as `drawn` has for this stage. */
export function readStage(
  { strata, cluster, population }: StageColumns,
  parents: Int32Array,
  chances: Float64Array,
  describe: (row: number) => string,
): { stage: Stage; firstRows: Int32Array; drawn: Float64Array } {
  const { length } = parents;
  const { ids, firstRows } = groupRows([intVector(parents), ...(strata ? [strata] : [])], length);
  const everyRow = () => indexRange(0, length);
  const units = cluster ? groupRows([intVector(ids), cluster], length) : { ids: everyRow(), firstRows: everyRow() };
  const stratumOfUnit = takeInt32(ids, units.firstRows);
  const sizes = new Int32Array(firstRows.length);
  for (let unit = 0; unit < stratumOfUnit.length; unit++) sizes[stratumOfUnit[unit]!]!++;

  const shares = population && sharesDrawn(population, { ids, firstRows, sizes }, describe);
  const earlier = takeFloat64(chances, takeInt32(parents, firstRows));
  const corrections = earlier.map((chance, stratum) => chance * (1 - (shares?.[stratum] ?? 0)));
  const drawn = takeFloat64(
    earlier.map((chance, stratum) => chance * (shares?.[stratum] ?? 1)),
    stratumOfUnit,
  );
  return { stage: { unitOfRow: units.ids, stratumOfUnit, sizes, corrections }, firstRows, drawn };
}

/** The sampling fraction of each stratum. A column with no value above 1 holds these already. */
function sharesDrawn(
  population: Float64Array,
  { ids, firstRows, sizes }: Record<"ids" | "firstRows" | "sizes", Int32Array>,
  describe: (row: number) => string,
): Float64Array {
  const values = takeFloat64(population, firstRows);
  const varying = population.findIndex((value, row) => value !== values[ids[row]!]);
  if (varying >= 0) {
    const both = `${values[ids[varying]!]} and ${population[varying]}`;
    throw new RangeError(`population must be the same throughout ${describe(varying)}, but has ${both}.`);
  }
  const areCounts = values.some((value) => value > 1);
  return values.map((value, stratum) => {
    const share = areCounts ? sizes[stratum]! / value : value;
    if (value > 0 && share <= 1 + ROUNDING) return share > 1 - ROUNDING ? 1 : share;
    const found = `population is ${value} in ${describe(firstRows[stratum]!)}, where ${sizes[stratum]} were drawn`;
    throw new RangeError(
      `${found}. Give the number of units to draw from in every stratum, or the share drawn in every one.`,
    );
  });
}
