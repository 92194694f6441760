import { takeInt32 } from "@ogive/data-frame/internal";
import { Random } from "@ogive/numeric";
import { meanOf, sampleIndices, withoutNaN } from "@ogive/numeric/internal";
import { sumBy } from "../hypothesis/group-moments.ts";
import type { Units } from "./units.ts";

/** About the most times that the statistic is worked out. Grouping then moves an interval's ends by 0.001 standard errors. */
const MOST_STEPS = 2000;
/** Fewer groups than this would lose much of a stratum's skewness. */
const FEWEST_GROUPS = 10;

/** The groups of one stratum's units, each of which is left out in turn, and how many strata it stands for. */
export interface JackknifeStratum {
  readonly groups: readonly Int32Array[];
  readonly weight: number;
}

/**
 * Every unit is a group of its own, unless there are too many. Then they are grouped at random (Efron and Narasimhan
 * 2020), and of very many strata only a sample is taken. That is no part of the user's random stream.
 */
export function planJackknife({ count, strata }: Units): JackknifeStratum[] {
  const random = new Random(1);
  return strata.flatMap((members) => {
    const size = members.length;
    const share = (MOST_STEPS * size) / count;
    const length = Math.min(size, Math.max(FEWEST_GROUPS, Math.round(share)));
    const chance = length > FEWEST_GROUPS ? 1 : Math.min(1, share / length);
    if (size < 2 || random.uniform() > chance) return [];
    const order = length === size ? members : takeInt32(members, Int32Array.from(sampleIndices(size, size, random)));
    const edge = (g: number): number => Math.floor((g * size) / length);
    return [{ groups: Array.from({ length }, (_, g) => order.subarray(edge(g), edge(g + 1))), weight: 1 / chance }];
  });
}

export function unitsWithout({ count }: Units, group: Int32Array): Int32Array {
  const kept = new Int32Array(count - group.length);
  const left = group.toSorted();
  for (let unit = 0, passed = 0; unit < count; unit++) {
    if (passed < left.length && left[passed] === unit) passed++;
    else kept[unit - passed] = unit;
  }
  return kept;
}

/** Efron's (1987) acceleration, summed over strata as in Davison and Hinkley (1997, section 5.3). */
export function accelerationOf(strata: readonly { values: Float64Array; weight: number }[]): number {
  const influences = strata.map(({ values }) => {
    const known = withoutNaN(values);
    const center = meanOf(known);
    return known.map((value) => ((center - value) * (values.length - 1)) / values.length);
  });
  // Scaled, so that cubes neither overflow nor vanish.
  const scale = influences.reduce((most, each) => each.reduce((a, b) => Math.max(a, Math.abs(b)), most), 0);
  const moment = (power: number): number =>
    influences.reduce((sum, each, h) => sum + strata[h]!.weight * sumBy(each, (value) => (value / scale) ** power), 0);
  return scale === 0 ? 0 : moment(3) / (6 * moment(2) ** 1.5);
}
