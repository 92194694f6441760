import { checkNumber, listOfNames, quoted, showValue, sumOf } from "@ogive/numeric/internal";

/** The chance of each class before its predictors are seen: by the class's name, or in the order of the levels. */
export type Prior = Readonly<Record<string, number>> | readonly number[];

export function readPrior(prior: Prior, levels: readonly string[]): number[] {
  if (typeof prior !== "object" || prior === null)
    throw new TypeError(`prior must give a probability for each class, not ${showValue(prior)}.`);
  const classes = `The classes are ${listOfNames(levels)}.`;
  const isList = Symbol.iterator in prior;
  const unknown = isList ? undefined : Object.keys(prior).find((name) => !levels.includes(name));
  if (unknown !== undefined) throw new RangeError(`prior names ${quoted(unknown)}, which is no class. ${classes}`);
  if (Object.keys(prior).length !== levels.length)
    throw new RangeError(`prior needs one probability for each class. ${classes}`);
  const given = isList
    ? Array.from(prior as readonly number[])
    : levels.map((level) => (prior as Record<string, number>)[level]);
  const shares = given.map((share, k) => checkNumber(share, `The prior of ${quoted(levels[k]!)}`, { min: 0, max: 1 }));
  const total = sumOf(Float64Array.from(shares));
  if (Math.abs(total - 1) > 1e-5) throw new RangeError(`prior must add up to 1, not ${total}.`);
  if (shares.filter((share) => share > 0).length < 2)
    throw new RangeError("prior must give a chance to two classes or more.");
  return shares.map((share) => share / total);
}
