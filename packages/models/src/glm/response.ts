import { type Family, isWhole } from "@ogive/fit/internal";
import { binaryResponse, type ModelData, numericResponse } from "@ogive/formula/internal";
import { quoted } from "@ogive/numeric/internal";
import type { GlmFamilyName } from "./options.ts";

export interface GlmResponse {
  /** For a binomial model, the proportion of successes. */
  readonly y: Float64Array;
  /** The prior weights, times the number of trials if the response gave counts. */
  readonly weights: Float64Array | undefined;
  /** The number of trials behind each proportion. */
  readonly trials: Float64Array | undefined;
  readonly success?: string | undefined;
}

/** The values that a response, and so its mean, can take. */
export const RANGES: Record<Family["range"], { words: string; least: number; most: number }> = {
  real: { words: "finite", least: -Infinity, most: Infinity },
  positive: { words: "above 0", least: Number.MIN_VALUE, most: Infinity },
  count: { words: "0 or more", least: 0, most: Infinity },
  proportion: { words: "from 0 to 1", least: 0, most: 1 },
};

/** Proportions are often stored rounded, so this allows what R allows. */
export const NEARLY_WHOLE = 1e-3;

interface ResponseErrors {
  /** `found` names a row and its value. */
  outside(range: Family["range"], found: string): RangeError;
  count(found: string): RangeError;
  failures(fraction: number): RangeError;
  successes(): RangeError;
}

/** For a response that is out of range, or whose counts are not whole. */
export function responseErrors(family: GlmFamilyName, label: string): ResponseErrors {
  const needs = (words: string, found: string, advice: string) =>
    new RangeError(`The ${family} family needs ${quoted(label)} to be ${words}, but ${found}.${advice}`);
  return {
    outside: (range, found) =>
      needs(
        RANGES[range].words,
        found,
        range === "proportion" ? " For counts, write cbind(successes, failures) as the response." : "",
      ),
    count: (found) =>
      needs("whole numbers", found, " Use quasipoisson, or for a rate fit the count with offset(log(exposure))."),
    failures: (fraction) =>
      new RangeError(`The failures in ${quoted(label)} must be whole, not ${fraction}. Or use quasibinomial.`),
    successes() {
      const advice = "Give the numbers of trials as weights, write cbind(successes, failures), or use quasibinomial.";
      return new RangeError(`The numbers of successes in ${quoted(label)} are not all whole. ${advice}`);
    },
  };
}

/** Reads the response and checks that the family can have produced it. With `takesAmounts`, counts need not be whole. */
export function readResponse(
  data: ModelData,
  family: Family & { name: GlmFamilyName },
  takesAmounts = false,
): GlmResponse {
  const { design, weights } = data;
  const { label, parts } = design.response;
  const errors = responseErrors(family.name, label);
  const checked = (values: Float64Array, range: Family["range"]) => {
    if (range === "real") return values;
    const index = firstOutside(values, RANGES[range].least, RANGES[range].most, weights);
    if (index < 0) return values;
    throw errors.outside(range, `row ${data.rows?.[index] ?? index} has ${values[index]}`);
  };

  if (family.range !== "proportion") {
    const y = checked(data.finiteValues(numericResponse(design)), family.range);
    const needsCounts = !takesAmounts && (family.name === "poisson" || family.name === "negativeBinomial");
    const fraction = needsCounts ? y.findIndex((count, i) => !isWhole(count) && weights?.[i] !== 0) : -1;
    if (fraction >= 0) throw errors.count(`row ${data.rows?.[fraction] ?? fraction} has ${y[fraction]}`);
    return { y, weights, trials: undefined };
  }

  let response: GlmResponse;
  if (parts) {
    const [successes, failures] = parts.map((value) => checked(data.finiteValues({ name: label, value }), "count"));
    const fraction =
      family.name === "binomial" ? failures!.find((count, i) => isFraction(count) && weights?.[i] !== 0) : undefined;
    if (fraction !== undefined) throw errors.failures(fraction);
    const trials = successes!.map((count, i) => count + failures![i]!);
    const y = successes!.map((count, i) => (trials[i]! > 0 ? count / trials[i]! : 0));
    response = { y, weights: trials.map((count, i) => count * (weights?.[i] ?? 1)), trials };
  } else {
    const column = binaryResponse(design);
    response = {
      y: checked(data.finiteValues(column), "proportion"),
      weights,
      trials: weights,
      success: column.success,
    };
  }
  if (family.name === "binomial" && hasFractionalSuccesses(response)) throw errors.successes();
  return response;
}

function firstOutside(values: Float64Array, least: number, most: number, weights: Float64Array | undefined): number {
  for (let i = 0; i < values.length; i++) if ((values[i]! < least || values[i]! > most) && weights?.[i] !== 0) return i;
  return -1;
}

function isFraction(count: number): boolean {
  return Math.abs(count - Math.round(count)) > NEARLY_WHOLE;
}

function hasFractionalSuccesses({ y, trials }: GlmResponse): boolean {
  for (let i = 0; i < y.length; i++) if (isFraction(y[i]! * (trials ? trials[i]! : 1))) return true;
  return false;
}
