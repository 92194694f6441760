// The rows of a fit keep some linear relations among its columns and indicators. A new row has an estimable prediction
// only if it keeps them too.
import { combineColumns, type Factor } from "@ogive/fit/internal";
import { Random } from "@ogive/numeric";
import { Absorber } from "./absorb/absorber.ts";
import { addByGroup, type Weights } from "./absorb/groups.ts";
import { solveWithin, within } from "./absorb/within.ts";
import type { Reader, Sample } from "./sample.ts";

/** In each row, the columns times `multiples` add up to its groups' `effects`. */
export interface Relation {
  readonly multiples: Float64Array;
  readonly effects: readonly Float64Array[];
  readonly tolerance: number;
}

const ESTIMABLE = 1e-7;
const ROUNDING = 1e-12;

/** Which of these columns are aliased, on the rows that have weight. */
export function factorOn(sample: Sample, columns: readonly Reader[], weights: Weights): Factor {
  const absorber = new Absorber(sample.effects, weights);
  const reduced = columns.map((read) => within(absorber, read(), sample.tolerance));
  return solveWithin(reduced, new Float64Array(sample.n), weights, sample).factor;
}

/** Those of the rows that have weight, where `factor` says which columns are aliased. */
export function relationsOf(sample: Sample, { kept, aliases }: Factor, weights: Weights): Relation[] {
  const absorber = new Absorber(sample.effects, weights);
  const columns = aliases.length > 0 ? sample.columns.map((read) => read()) : [];
  const allowances = columns.map((values) => {
    const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    return ESTIMABLE * (most - least) + ROUNDING * Math.max(most, -least);
  });
  const relations = aliases.map(({ column, combination }) => {
    const multiples = new Float64Array(columns.length);
    multiples[column] = 1;
    combination.forEach((share, k) => (multiples[kept[k]!] = -share));
    const { effects } = absorber.removeFrom(combineColumns(columns, multiples, undefined, new Float64Array(sample.n)));
    const tolerance = multiples.reduce((sum, multiple, j) => sum + Math.abs(multiple) * allowances[j]!, 0);
    return { multiples, effects, tolerance };
  });
  return [...relations, relationOfGroups(absorber, sample.n)];
}

/**
 * Random effects, less those that are recovered from their sums, are a random mixture of all the relations among the
 * indicators. So one test finds a pair of groups from different connected sets, and its like for more effects.
 */
function relationOfGroups(absorber: Absorber, n: number): Relation {
  const random = new Random(1);
  const drawn = absorber.effects.map(({ count }) => new Float64Array(count).map(() => random.normal()));
  const sums = new Float64Array(n);
  absorber.effects.forEach(({ ids }, k) => addByGroup(sums, ids, drawn[k]!, 1));
  const effects = absorber.removeFrom(sums).effects.map((found, k) => found.map((value, g) => value - drawn[k]![g]!));
  return { multiples: new Float64Array(0), effects, tolerance: ESTIMABLE };
}

/** For each row: 0 if it keeps every relation, 1 if it breaks one, and NaN if a value or a group is missing. */
export function breaches(
  relations: readonly Relation[],
  { columns, length }: { columns: readonly Float64Array[]; length: number },
  groups: readonly Int32Array[],
): Float64Array {
  const [flags, gaps] = [new Float64Array(length), new Float64Array(length)];
  for (const { multiples, effects, tolerance } of relations) {
    combineColumns(columns.slice(0, multiples.length), multiples, undefined, gaps);
    effects.forEach((values, k) => addByGroup(gaps, groups[k]!, values, -1));
    gaps.forEach(
      (gap, i) => (flags[i] = Math.max(flags[i]!, Number.isNaN(gap) ? NaN : Number(Math.abs(gap) > tolerance))),
    );
  }
  return flags;
}
