import type { DataFrame } from "@ogive/data-frame";
import { valueText } from "@ogive/data-frame/internal";
import { familyNamed, firstStep, invertAll, keptColumns, LINKS, type Separation, settle } from "@ogive/fit/internal";
import { binaryResponse, type ModelData, modelData } from "@ogive/formula/internal";
import { counted } from "@ogive/display/internal";
import { checkChoice, indexRange, listOfNames, quoted, showValue, type WarningOptions } from "@ogive/numeric/internal";

/** The options of the model for the propensity scores. */
export interface PropensityOptions extends WarningOptions {
  /** The value of the treatment that marks the controls. By default it is false, 0 or the first of two levels. */
  reference?: string | number | boolean;
  /** Default `"logit"`. */
  link?: "logit" | "probit";
}

export const PROPENSITY_OPTIONS: readonly string[] = ["reference", "link", "onWarning"];

/** Each array has a value for each row that was used. */
export interface Propensities {
  /** 1 for a treated row, and 0 for a control. */
  readonly treated: Float64Array;
  /** The chance of being treated. */
  readonly scores: Float64Array;
  /** The chance of not being treated, which keeps its digits where a score is near 1. */
  readonly complements: Float64Array;
  /** Positions in the frame. */
  readonly rows: Int32Array;
  readonly omitted: number;
  /** Says which rows are the treated: `arm is drug`. */
  readonly treatment: string;
}

/** R's `glm` takes a probability within this of an end to be numerically 0 or 1. */
const EDGE = 10 * Number.EPSILON;
const MOST_ITERATIONS = 100;

function readTreatment(data: ModelData, reference: unknown): Pick<Propensities, "treated" | "treatment"> {
  const { label, type, levels } = data.design.response;
  const response = binaryResponse(data.design);
  const values = data.finiteValues(response);
  const distinct = [...new Set(values)].sort((a, b) => a - b);
  if (distinct.length !== 2) {
    const found = distinct.length === 1 ? "is the same in every row" : `has ${distinct.length} values`;
    throw new RangeError(`The treatment ${quoted(label)} must mark two groups, but ${found}.`);
  }
  if (reference === undefined && distinct.join() !== "0,1") {
    throw new RangeError(
      `The treatment ${quoted(label)} is ${distinct.join(" or ")}. Pass reference: the value that marks the controls.`,
    );
  }
  const names =
    response.success === undefined
      ? distinct.map((value) => String(type === "boolean" ? value === 1 : value))
      : levels!.map((level) => level.label);
  const control = reference === undefined ? 0 : names.indexOf(valueText(reference));
  if (control < 0) throw new RangeError(`reference must be one of ${listOfNames(names)}, not ${showValue(reference)}.`);
  return {
    treated: values.map((value) => Number(value !== distinct[control])),
    treatment: `${label} is ${names[1 - control]}`,
  };
}

function edgeError(rows: readonly number[], cause: string): RangeError {
  return new RangeError(
    `The propensity score is 0 or 1 in ${counted(rows.length, "row")}, first in row ${rows[0]}, since ${cause}. ` +
      "Such rows have no counterpart in the other group. Leave them out, or merge the levels or simplify the terms at fault.",
  );
}

function separationError(
  { runaway, classify }: Separation,
  columns: readonly Float64Array[],
  names: readonly string[],
  rows: Int32Array,
): RangeError {
  const kinds = classify(columns, rows.length);
  const terms = names.filter((name, j) => runaway.has(j) && name !== "(Intercept)");
  const certain = Array.from(rows).filter((_, i) => kinds[i] !== "finite");
  return edgeError(certain, `the treatment is predicted perfectly (separation) by ${listOfNames(terms)}`);
}

/** Regresses the treatment on the formula's terms. */
export function estimatePropensities(
  formula: string,
  frame: DataFrame<unknown>,
  options: PropensityOptions,
): Propensities {
  const link = LINKS[checkChoice(options.link ?? "logit", ["logit", "probit"], "link")];
  const data = modelData(formula, frame, { onWarning: options.onWarning });
  const { design, columns, offset, omitted } = data;
  const rows = data.rows ?? indexRange(0, data.length);
  const { treated, treatment } = readTreatment(data, options.reference);

  const family = familyNamed("binomial");
  const whole = { columns, offset, y: treated, weights: undefined, family, link, maxIterations: MOST_ITERATIONS };
  const { factor, coefficients } = firstStep(whole);
  const kept = keptColumns(factor, columns);
  const { maximum, separation } = settle({ ...whole, columns: kept }, coefficients);
  if (separation)
    throw separationError(
      separation,
      kept,
      Array.from(factor.kept, (j) => design.columns[j]!.name),
      rows,
    );

  const scores = invertAll(link, maximum.eta);
  // Both links are symmetric about 0.
  const complements = invertAll(
    link,
    maximum.eta.map((value) => -value),
  );
  const extreme = Array.from(rows).filter((_, i) => Math.min(scores[i]!, complements[i]!) < EDGE);
  if (extreme.length > 0) throw edgeError(extreme, "the covariates there lie far beyond those of one of the groups");
  return { treated, scores, complements, rows, omitted, treatment };
}
