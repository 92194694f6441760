import { countWeighted, orthogonalized } from "@ogive/fit/internal";
import type { ModelData } from "@ogive/formula/internal";
import { type Block, rowMajor } from "@ogive/linalg/internal";
import { quoted, sumOf } from "@ogive/numeric/internal";

/**
 * One `(x | g)`. Among all the random effects, that of its column j in group l is at `start + j * groups.length + l`.
 * Their covariance within a group is in proportion to T T', where T is the term's "root".
 */
export interface RandomTerm {
  readonly group: string;
  readonly groups: readonly string[];
  /** How many of the groups have a row whose weight is not 0. */
  readonly groupCount: number;
  readonly codes: Int32Array;
  readonly names: readonly string[];
  /** The term's own columns times `basis`. In an average group they are orthonormal, so no unit or origin matters. */
  readonly columns: readonly Float64Array[];
  readonly basis: Block;
  readonly start: number;
}

const MOST_PARAMETERS = 500;

/** `weights` give each row's information. With `hasOwnNoise`, effects for single rows cannot be told from that noise. */
export function randomTerms(data: ModelData, weights: Float64Array | undefined, hasOwnNoise: boolean): RandomTerm[] {
  const n = countWeighted(weights, data.length);
  const count = data.blocks.reduce((sum, { columns: { length } }) => sum + (length * (length + 1)) / 2, 0);
  if (count > MOST_PARAMETERS) {
    const problem = `The random effects have ${count} variances and correlations, and at most ${MOST_PARAMETERS} can be fitted`;
    throw new RangeError(`${problem}. For a factor f, write (1 | g / f) in place of (f | g).`);
  }
  let end = 0;
  return data.blocks.map(({ block, columns: own, codes = new Int32Array() }) => {
    if (block.kind !== "groups") throw new TypeError(`${block.label} is not a random effect.`);
    const { label: group, groups } = block;
    const names = block.columns.map(({ name }) => name);
    const groupCount = new Set(weights ? codes.filter((_, i) => weights[i]! > 0) : codes).size;
    checkCounts(group, groupCount, names.length, hasOwnNoise ? n : Infinity);
    const { factor, columns, basis } = orthogonalized(own, weights, data.length);
    if (factor.aliases[0]) {
      const slope = `The random slope ${quoted(names[factor.aliases[0].column]!)} of ${quoted(group)}`;
      throw new RangeError(`${slope} is 0, or a combination of the effects before it. Leave it out.`);
    }
    const scale = Math.sqrt(groupCount / (weights ? sumOf(weights) : n));
    const scaled = (values: Float64Array) => values.map((value) => value * scale);
    const start = end;
    end += names.length * groups.length;
    const square = rowMajor(names.length, names.length, scaled(basis.data));
    return { group, groups, groupCount, codes, names, columns: columns.map(scaled), basis: square, start };
  });
}

function checkCounts(group: string, groupCount: number, width: number, n: number): void {
  if (groupCount < 2) throw new RangeError(`${quoted(group)} has only one group, so it has no variance to estimate.`);
  if (groupCount * width < n) return;
  const problem =
    groupCount === n
      ? `has as many groups as there are rows (${n})`
      : `has ${groupCount * width} random effects for only ${n} rows`;
  const advice = groupCount === n ? "Leave that term out" : "Leave out a random slope";
  throw new RangeError(`${quoted(group)} ${problem}, so they cannot be told from the residuals. ${advice}.`);
}

/** Throws unless the formula has a random effect. `plain` is the function for one that has none. */
export function checkHasRandomTerms({ blocks }: ModelData, caller: string, plain: string): void {
  if (blocks.length > 0) return;
  throw new RangeError(`${caller} needs a random effect in its formula, such as (1 | g). With none, use ${plain}.`);
}

export function effectCount(terms: readonly RandomTerm[]): number {
  return terms.reduce((sum, { names, groups }) => sum + names.length * groups.length, 0);
}

/** The number of variances and correlations. */
export function parameterCount(terms: readonly RandomTerm[]): number {
  return terms.reduce((sum, { names: { length } }) => sum + (length * (length + 1)) / 2, 0);
}
