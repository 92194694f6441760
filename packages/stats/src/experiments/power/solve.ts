import { listed } from "@ogive/display/internal";
import { findRoot } from "@ogive/numeric";
import { checkChoice, checkNumber, formatNumber } from "@ogive/numeric/internal";

/** What every power calculation takes. Leave out the one quantity that is to be found. */
export interface PowerOptions {
  /** The size of each group, or the number of pairs. */
  n?: number | null;
  /** The chance of a significant result. */
  power?: number | null;
  /** The significance level; 0.05 by default. It is found if it is null, or if all else is given. */
  alpha?: number | null;
}

/** `"one-sided"` is the side on which the effect lies. */
export type PowerAlternative = "two-sided" | "one-sided" | "less" | "greater";

/** The option of a calculation for a test that has sides. */
export interface SidedPowerOptions extends PowerOptions {
  /** `"two-sided"` by default. R's `"two.sided"` and `"one.sided"` are also understood. */
  alternative?: PowerAlternative | "two.sided" | "one.sided";
}

/** How to look for one quantity, along a positive scale `x` on which the power rises. */
export interface Search {
  /** The quantity at a place on the scale; by default the place itself. */
  value?: (x: number) => number;
  start: number;
  /** Whole units cannot be fewer than this, so it is the answer even if it gives more power than was asked for. */
  least?: number;
  most?: number;
}

type Values<Name extends string> = Record<Name | "alpha", number>;

export interface Problem<Name extends string> {
  caller: string;
  /** The checked quantities, of which those that were left out are undefined, and those asked for are null. */
  given: Record<Name, number | null | undefined>;
  defaults?: Partial<Record<Name, number>>;
  power(values: Values<Name>): number;
  search(unknown: Name, values: Values<Name>): Search;
  /** Throws if the effect, where it is given, is none or lies on the side that is not tested. */
  checkEffect(values: Values<Name>): void;
}

/** A solved problem. */
export interface Solution<Name extends string> {
  values: Values<Name> & { power: number };
  solvedFor: Name | "alpha" | "power";
}

export function alternativeOf({ alternative = "two-sided" }: SidedPowerOptions): PowerAlternative {
  const spelt = typeof alternative === "string" ? alternative.replace(".sided", "-sided") : alternative;
  return checkChoice(spelt, ["two-sided", "one-sided", "less", "greater"], "alternative");
}

/** The size of an effect towards the side that is tested. */
export function directed(effect: number, alternative: PowerAlternative): number {
  return alternative === "greater" ? effect : alternative === "less" ? -effect : Math.abs(effect);
}

export function checkDirection(effect: number, alternative: PowerAlternative, name: string): void {
  if (effect === 0) throw new RangeError(`There is no solution: ${name} is 0, so the power cannot rise above alpha.`);
  if (directed(effect, alternative) < 0) {
    throw new RangeError(
      `There is no solution: ${name} is ${formatNumber(effect, 7)}, which is not on the side of alternative: "${alternative}".`,
    );
  }
}

export function optional(
  value: unknown,
  name: string,
  rule: Parameters<typeof checkNumber>[2],
): number | null | undefined {
  return value === undefined || value === null ? value : checkNumber(value, name, rule);
}

/** The quantity that is left out. One that has a default is that only if it is null, or if nothing else is left out. */
function unknownOf(caller: string, given: Record<string, unknown>, defaults: object): string {
  const absent = Object.keys(given).filter((name) => given[name] === undefined || given[name] === null);
  const asked = absent.filter((name) => given[name] === null || !(name in defaults));
  if (asked.length === 1 || absent.length === 1) return (asked[0] ?? absent[0])!;
  const problem =
    asked.length > 1
      ? `${listed(asked)} are ${asked.length > 2 ? "all" : "both"} left out`
      : absent.length > 1
        ? `${listed(absent)} both have defaults. Pass null for the one to find`
        : `${listed(Object.keys(given))} are all given`;
  throw new TypeError(`${caller} finds the one quantity that is left out, but ${problem}.`);
}

const MOST_STEPS = 200;

/** Where `gap`, which rises, is 0. If it is not 0 anywhere, the end that came nearest and the gap there. */
function crossing(
  gap: (x: number) => number,
  { start, least = 0, most = Infinity }: Search,
): { x: number; miss: number } {
  let [x, miss] = [start, gap(start)];
  const isShort = miss < 0;
  for (let step = 0; step < MOST_STEPS && miss !== 0; step++) {
    const next = isShort ? Math.min(most, 2 * x) : Math.max(least, x / 2);
    if (next === x) break;
    const there = gap(next);
    if (there < 0 !== isShort) return { x: findRoot(gap, x, next, { tolerance: 1e-14 * x }), miss: 0 };
    [x, miss] = [next, there];
  }
  return { x, miss };
}

export function solvePower<Name extends string>(problem: Problem<Name>, options: PowerOptions): Solution<Name> {
  const chance = { above: 0, below: 1 };
  const given = {
    ...problem.given,
    alpha: optional(options.alpha, "alpha", chance),
    power: optional(options.power, "power", chance),
  };
  const defaults: Record<string, number | undefined> = { ...problem.defaults, alpha: 0.05 };
  const solvedFor = unknownOf(problem.caller, given, defaults) as Solution<Name>["solvedFor"];
  const entries = Object.entries(given).map(([name, value]) => [
    name,
    name === solvedFor ? NaN : (value ?? defaults[name]),
  ]);
  const known = Object.fromEntries(entries) as Solution<Name>["values"];
  if (solvedFor === "power") return { values: { ...known, power: problem.power(known) }, solvedFor };

  const { power, alpha } = known;
  if (power <= alpha)
    throw new RangeError(
      `There is no solution: power (${power}) must be above alpha (${alpha}), which is the power when there is no effect.`,
    );
  problem.checkEffect(known);
  const search: Search =
    solvedFor === "alpha"
      ? { value: (x) => Math.exp(-1 / x), start: 0.3, least: 1 / 690, most: 1e9 }
      : problem.search(solvedFor as Name, known);
  const at = (x: number): Solution<Name>["values"] => ({ ...known, [solvedFor]: search.value?.(x) ?? x });
  const { x, miss } = crossing((place) => problem.power(at(place)) - power, search);
  if (miss === 0) return { values: at(x), solvedFor };
  if (miss > 0 && x === search.least && solvedFor !== "alpha")
    return { values: { ...at(x), power: power + miss }, solvedFor };
  const range = miss < 0 && !search.value ? `with ${solvedFor} up to ${formatNumber(x)}` : `whatever ${solvedFor} is`;
  throw new RangeError(
    `There is no solution: ${range}, the power is at ${miss < 0 ? "most" : "least"} ` +
      `${formatNumber(power + miss, 4)}, so it cannot be ${power}.`,
  );
}

/** The largest sample that is looked for. */
export const MOST_CASES = 1e15;
