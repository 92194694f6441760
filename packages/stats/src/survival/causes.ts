import { lengthOf, take, valuesOf, type Vector } from "@ogive/data-frame/internal";
import { didYouMean, indexRange, listOfNames, showValue } from "@ogive/numeric/internal";
import { categorize } from "../input/categories.ts";

/** A value of a column of causes. */
export type Cause = number | string | boolean;

/** The position among the values of causes of the one that an option names. */
export function positionOfCause(values: readonly unknown[], wanted: unknown, option: string, name: string): number {
  const position = values.findIndex((value) => String(value) === String(wanted));
  if (position >= 0) return position;
  const texts = values.map(String);
  const hint = didYouMean(String(wanted), texts) || ` It has ${listOfNames(texts)}.`;
  throw new RangeError(`${option} must be a value of ${name}, and ${showValue(wanted)} is not.${hint}`);
}

/** Where the mark of a censored time is among the values of causes, or -1 if no time is censored. */
export function positionOfCensored(values: readonly unknown[], censored: unknown, name: string): number {
  if (censored === null) return -1;
  if (censored !== undefined) return positionOfCause(values, censored, "censored", name);
  const fraction = values.find((value) => typeof value === "number" && !Number.isInteger(value));
  if (fraction !== undefined) throw new RangeError(`${name} must hold the codes of causes, but has ${fraction}.`);
  const zero = values.findIndex((value) => value === false || String(value) === "0");
  if (zero >= 0 || values.every((value) => typeof value !== "string")) return zero;
  throw new RangeError(
    `${name} holds text, so say which of ${listOfNames(values.map(String))} marks a censored time with the option ` +
      "censored, or pass censored: null if none does.",
  );
}

/** Each row's cause from 1, with 0 for a censored time and NaN for missing; and one value for each cause. */
export function readCauses(vector: Vector, censored: unknown, name: string): { codes: Float64Array; causes: Vector } {
  const { ids, levels } = categorize(vector);
  const none = positionOfCensored(valuesOf(levels), censored, name);
  const others = indexRange(0, lengthOf(levels)).filter((id) => id !== none);
  const codeOf = (id: number) => (id < 0 ? NaN : id === none ? 0 : none >= 0 && id > none ? id : id + 1);
  return { codes: new Float64Array(ids).map(codeOf), causes: take(levels, others) };
}
