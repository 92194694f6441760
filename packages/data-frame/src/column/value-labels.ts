import { compareText } from "@ogive/aops/internal";
import { checkString } from "@ogive/numeric/internal";
import { isNumericType, isTextType, type ColumnType } from "./column-type.ts";
import { readText } from "./convert-value.ts";
import { quoted, valueText } from "./value-text.ts";

type Code = number | string;

/** What each code stands for, in the order of the codes. They are numbers in a column of numbers, and text in one of text. */
export type ValueLabels = ReadonlyMap<Code, string>;

/** Value labels as they are given: a `Map`, a list of pairs, or an object, whose keys are read as the column's type. */
export type ValueLabelsInput = Iterable<readonly [Code, string]> | Readonly<Record<Code, string>>;

/** The code as a column of the given type holds it, or undefined if it cannot. */
function codeAs(code: unknown, type: ColumnType, from?: ColumnType): Code | undefined {
  if (typeof code !== "string" && !Number.isFinite(code)) return undefined;
  if (isTextType(type)) return valueText(code, from);
  const number = Number(typeof code === "string" ? (readText(code, "float64") ?? NaN) : code);
  const held = type === "float32" ? Math.fround(number) : number;
  // Past 2^53 a number would stand for several big integers.
  const fits = type === "bigint" ? Number.isSafeInteger(held) : isNumericType(type) && Number.isFinite(held);
  return fits ? held : undefined;
}

/** Compares two numbers, or two texts. */
export function compareCodes(a: Code | bigint, b: Code | bigint): number {
  return typeof a === "string" ? compareText(a, b as string) : Number(a > (b as number)) - Number(a < (b as number));
}

function inCodeOrder(labels: ValueLabels): ValueLabels | undefined {
  const pairs = [...labels].sort(([a], [b]) => compareCodes(a, b));
  return pairs.length > 0 ? new Map(pairs) : undefined;
}

/** A copy of what a user or a file gives. It throws for a code that the type cannot hold. */
export function checkValueLabels(given: unknown, type: ColumnType): ValueLabels | undefined {
  if (typeof given !== "object" || given === null)
    throw new TypeError(`valueLabels must be a Map or an object from code to text, not ${quoted(given)}.`);
  const labels = new Map<Code, string>();
  for (const pair of Symbol.iterator in given ? (given as Iterable<unknown>) : Object.entries(given)) {
    if (!isNumericType(type) && !isTextType(type))
      throw new TypeError(`Only numbers and text have valueLabels, but the type is ${type}.`);
    if (!Array.isArray(pair) || pair.length !== 2)
      throw new TypeError(`Each of valueLabels must be a code and its text, not ${quoted(pair)}.`);
    const code = codeAs(pair[0], type);
    if (code === undefined)
      throw new TypeError(`valueLabels has the code ${quoted(pair[0])}, which cannot label a value of type ${type}.`);
    if (labels.has(code)) throw new RangeError(`valueLabels has the code ${quoted(code)} twice.`);
    labels.set(code, checkString(pair[1], `The label of the code ${quoted(code)}`));
  }
  return inCodeOrder(labels);
}

/** The labels of the codes that have only one text among the pairs. */
function undisputed(pairs: readonly (readonly [Code, string])[]): ValueLabels | undefined {
  const labels = new Map(pairs);
  for (const [code, text] of pairs) if (labels.get(code) !== text) labels.delete(code);
  return inCodeOrder(labels);
}

/** The labels with their codes converted as the values are. */
export function castValueLabels(labels: ValueLabels, from: ColumnType, to: ColumnType): ValueLabels | undefined {
  if (from === "list") return undefined;
  return undisputed(
    [...labels].flatMap(([code, text]) => {
      const converted = codeAs(code, to, from);
      return converted === undefined ? [] : [[converted, text] as const];
    }),
  );
}

/** For parts of one variable: every label that any has. */
export function mergeValueLabels(parts: readonly ValueLabels[]): ValueLabels | undefined {
  return undisputed(parts.flatMap((labels) => [...labels]));
}

interface Labelled {
  readonly valueLabels?: ValueLabels | null | undefined;
}

/** For different variables in one column: only the labels that they all have. */
export function sharedValueLabels(columns: readonly Labelled[]): ValueLabels | undefined {
  if (!columns[0]?.valueLabels) return undefined;
  const pairs = [...columns[0].valueLabels];
  return undisputed(pairs.filter(([code, text]) => columns.every((column) => column.valueLabels?.get(code) === text)));
}

/** Throws if one code means two things in what should be one variable. */
export function checkSameCoding(columns: readonly (Labelled | undefined)[], action: string): void {
  const known = new Map<Code, string>();
  for (const [code, text] of columns
    .filter((column) => column?.valueLabels)
    .flatMap((column) => [...column!.valueLabels!])) {
    if ((known.get(code) ?? text) !== text)
      throw new TypeError(
        `Cannot ${action} values whose code ${quoted(code)} means both ${quoted(known.get(code))} and ${quoted(text)}. ` +
          "Recode one side, or change its valueLabels with withMetadata.",
      );
    known.set(code, text);
  }
}
