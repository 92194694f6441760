import { evenlySpaced } from "@ogive/numeric/internal";
import type { Syntax } from "../syntax/syntax.ts";
import { flagOf, literalsOf } from "./call-arguments.ts";
import { apply } from "./expressions.ts";
import { levelLabel } from "./levels.ts";
import { askRange, numberList, wholeNumber } from "./number-lists.ts";
import { numeric, type Quantity, type Scope } from "./quantity.ts";
import type { Asking } from "./questions.ts";

const MOST_INTERVALS = 500;
const MOST_DIGITS = 12;

export const CUT_PARAMETERS: readonly string[] = [
  "x",
  "breaks",
  "labels",
  "include.lowest",
  "right",
  "dig.lab",
  "ordered_result",
];

/** R's `cut`: the interval that a number lies in, and missing if there is none. */
export function* cut(scope: Scope, x: Syntax, ...rest: (Syntax | undefined)[]): Asking<Quantity> {
  const [breaks, labels, includeLowest, right, digits, inOrder] = rest;
  const flag = (syntax: Syntax | undefined, otherwise: boolean) => (syntax ? flagOf(syntax, scope.formula) : otherwise);
  const value = yield* scope.number(x);
  let edges = (yield* numberList(breaks!, scope)).sort((a, b) => a - b);
  if (edges.length <= 1) {
    const count = yield* wholeNumber(breaks!, "The number of intervals", 2, MOST_INTERVALS, scope);
    edges = equalIntervals(...(yield* askRange(value)), count);
    if (!edges.every(Number.isFinite)) scope.fail("cut() into equal intervals needs finite values", x);
  }
  if (new Set(edges).size < edges.length) scope.fail("A break is repeated", breaks!);
  if (edges.length > MOST_INTERVALS + 1) scope.fail(`cut() makes at most ${MOST_INTERVALS} intervals`, breaks!);

  const [closesRight, closesEnds] = [flag(right, true), flag(includeLowest, false)];
  const last = edges.length - 1;
  /** Whether a value on this edge belongs to the interval on its left. */
  const goesLeft = (edge: number) => (closesEnds && (edge === 0 || edge === last) ? edge === last : closesRight);
  const texts = edgeTexts(edges, digits ? yield* wholeNumber(digits, "dig.lab", 1, 22, scope) : 3);
  const intervals = texts.slice(1).map((upper, i) => {
    return `${goesLeft(i) ? "(" : "["}${texts[i]},${upper}${goesLeft(i + 1) ? "]" : ")"}`;
  });
  const choose = (outcomes: readonly (string | number)[]) => {
    const cases = edges.flatMap((edge, i) => [apply(goesLeft(i) ? "le" : "lt", value, edge), outcomes[i - 1] ?? null]);
    return apply("caseWhen", ...cases, null);
  };

  const given = labels && literalsOf(labels, scope.formula);
  if (given?.length === 1 && given[0] === false) return numeric(choose(intervals.map((_, i) => i + 1)));
  if (given && given.length !== last) scope.fail(`Expected ${last} labels, one for each interval`, labels);
  if (!given && new Set(texts).size < texts.length)
    scope.fail("The breaks are too close to name. Give labels", breaks!);
  const names = given?.map((label) => levelLabel(label)) ?? intervals;
  return {
    value: choose(names),
    type: "text",
    categories: { order: [...new Set(names)], ordered: flag(inOrder, false) },
  };
}

/** The outer edges are moved out by a thousandth of the range, so that they take in the extremes. */
function equalIntervals(min: number, max: number, count: number): number[] {
  const margin = (max - min || Math.abs(min) || 1) / 1000;
  if (min === max) return [...evenlySpaced(min - margin, max + margin, count + 1)];
  return [min - margin, ...evenlySpaced(min, max, count + 1).slice(1, -1), max + margin];
}

/** With as many more digits as tell the edges apart. */
function edgeTexts(edges: readonly number[], digits: number): string[] {
  const texts = edges.map((edge) => generalFormat(edge, digits));
  return new Set(texts).size < texts.length && digits < MOST_DIGITS ? edgeTexts(edges, digits + 1) : texts;
}

/** C's `%g`, which rounds an exact half to the even digit. R pads a positive infinity to the width of a negative one. */
function generalFormat(value: number, digits: number): string {
  if (!Number.isFinite(value)) return value > 0 ? " Inf" : "-Inf";
  const evenHalf = new RegExp(`^(?=(?:\\D*\\d){${digits}}\\.?50*e)(.*[02468])\\.?50*(e.*)$`);
  const rounded = Number(value.toExponential(100).replace(evenHalf, "$1$2"));
  const [mantissa, power] = rounded.toExponential(digits - 1).split("e") as [string, string];
  const trimmed = (text: string) => (text.includes(".") ? text.replace(/\.?0+$/, "") : text);
  const exponent = Number(power);
  if (exponent >= -4 && exponent < digits) return trimmed(rounded.toFixed(digits - 1 - exponent));
  return `${trimmed(mantissa)}e${power[0]}${power.slice(1).padStart(2, "0")}`;
}
