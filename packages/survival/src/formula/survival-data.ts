import { unitsClash } from "@ogive/data-frame/internal";
import { clusterColumns, countWeighted, type FitCall } from "@ogive/fit/internal";
import { FormulaError } from "@ogive/formula";
import { MILLISECONDS, type ModelData, modelData } from "@ogive/formula/internal";
import { listOfNames } from "@ogive/numeric/internal";
import type { SurvivalModelOptions } from "../options.ts";
import { type Strata, strataOf } from "./strata.ts";
import { cluster, type EventReader, readIndicator, strata, surv, type SurvType, usageOf } from "./terms.ts";

export interface SurvivalData extends ModelData {
  readonly type: SurvType;
  /** The numbers of the parts of `Surv`. */
  readonly response: readonly Float64Array[];
  readonly strata: Strata;
  /** The rows whose weight is not 0. */
  readonly n: number;
}

interface Reading {
  readonly types: readonly SurvType[];
  readonly absorbsIntercept: boolean;
  readonly readEvent?: EventReader;
  readonly alsoRequired?: readonly string[];
}

export function survivalData(
  { formula, frame, options }: FitCall<SurvivalModelOptions>,
  reading: Reading,
): SurvivalData {
  const { types, absorbsIntercept, readEvent = readIndicator } = reading;
  let type: SurvType | undefined;
  const Surv = surv(types, readEvent, (found) => (type = found));
  const alsoRequired = [...clusterColumns(options.vcov), ...(reading.alsoRequired ?? [])];
  const kinds = { calls: { Surv, strata, cluster } };
  const data = modelData(formula, frame, { ...options, alsoRequired, absorbsIntercept, kinds });
  const { label, parts, syntax } = data.design.response;
  if (!type || !parts) throw new FormulaError(`The response must be ${usageOf(types)}`, formula, syntax.position);
  if (type === "counting" || type === "interval2") checkSameClock(data);
  const response = parts.map((value) => data.finiteValues({ name: label, value }));
  return { ...data, type, response, strata: strataOf(data), n: countWeighted(data.weights, data.length) };
}

/** A formula reads columns without their units, so two times must have the same. */
function checkSameClock({ design: { response, sources } }: ModelData): void {
  const { syntax } = response;
  const names =
    syntax.kind === "call" ? syntax.args.flatMap(({ value }) => (value.kind === "name" ? value.name : [])) : [];
  const [first, second] = names.map((name) => sources.get(name));
  if (!first || !second || syntax.kind !== "call" || syntax.args.slice(0, 2).some(({ value }) => value.kind !== "name"))
    return;
  if (
    MILLISECONDS[first.type] === MILLISECONDS[second.type] &&
    !unitsClash(first.unit ?? undefined, second.unit ?? undefined)
  )
    return;
  throw new TypeError(`The times ${listOfNames(names.slice(0, 2))} differ in their unit or type. Convert one first.`);
}
