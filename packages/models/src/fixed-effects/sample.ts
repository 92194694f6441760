import { DataFrame } from "@ogive/data-frame";
import { literalNode, tableOf, takeFloat64, takeInt32 } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { ALIAS_TOLERANCE, clusterColumns, countWeighted, type FitCall } from "@ogive/fit/internal";
import { type Design, type ModelData, modelData, type VariableKind, WITHIN } from "@ogive/formula/internal";
import { checkBoolean, checkChoice, checkNumber, once, warn } from "@ogive/numeric/internal";
import type { Weights } from "./absorb/groups.ts";
import type { GlmResponse } from "../glm/response.ts";
import { countEffects, type EffectCount } from "./connected.ts";
import { type Effect, effectOn, effectWithin, groupLabels } from "./effect.ts";
import { laterParts, sharingVariables } from "./formula.ts";
import type { FeolsOptions } from "./options.ts";
import { prune, type RemovedRows } from "./prune.ts";

/** Gives a column in a new array each time, so that a fit holds only what it has taken the effects out of. */
export type Reader = () => Float64Array;

/** The rows that are fitted: those that are complete, have weight, and are not fitted by their effects alone. */
export interface Sample {
  /** Its terms and columns end with any that are instrumented, and its blocks are the effects. */
  readonly design: Design;
  readonly response: Reader;
  readonly columns: readonly Reader[];
  readonly offset: Float64Array | undefined;
  readonly weights: Weights;
  readonly trials: Float64Array | undefined;
  readonly success: string | undefined;
  /** The excluded instruments, and how many of the columns they are for. */
  readonly instruments?:
    (Pick<Design, "terms" | "columns"> & { readers: readonly Reader[]; instrumented: number }) | undefined;
  readonly effects: readonly Effect[];
  readonly count: EffectCount;
  readonly rows: Int32Array | undefined;
  /** The same, with those that were removed. */
  readonly completeRows: Int32Array | undefined;
  readonly n: number;
  readonly omitted: number;
  readonly removed: RemovedRows;
  readonly exactDf: boolean;
  readonly tolerance: number;
}

export interface Reading {
  readonly takesInstruments: boolean;
  readonly calls?: Readonly<Record<string, VariableKind>>;
  /** The responses that only an infinite effect can fit. */
  readonly edges: readonly number[];
  response(data: ModelData): GlmResponse;
}

export function readSample({ formula, frame, options }: FitCall<FeolsOptions>, reading: Reading): Sample {
  const dropsSingletons = checkChoice(options.singletons ?? "drop", ["drop", "keep"], "singletons") === "drop";
  const exactDf = checkBoolean(options.exactDf ?? true, "exactDf");
  const tolerance = checkNumber(options.tolerance ?? ALIAS_TOLERANCE, "tolerance", { above: 0, below: 1 });
  const parts = laterParts(formula, frame instanceof DataFrame ? frame.names : [], reading.takesInstruments);
  const asked = {
    ...options,
    kinds: { calls: reading.calls ?? {}, parts: parts.kind },
    absorbsIntercept: parts.hasEffects,
    alsoRequired: [...parts.columns, ...clusterColumns(options.vcov)],
  };
  let data = modelData(formula, frame, asked);
  let response = reading.response(data);
  const { omitted, rows: completeRows } = data;
  countWeighted(response.weights, data.length);

  const whole = parts.effects().map((term) => effectOn(term, tableOf(frame), data.rows));
  const { kept, removed } = prune(whole, { ...response, dropsSingletons, edges: reading.edges });
  const removal = removalInWords(removed);
  if (kept?.length === 0)
    throw new RangeError(`No row is left to fit, since the fixed effects explain them all. ${removal}`);
  if (removal) warn(options, "rows-removed", removal);
  const effects = kept ? whole.map((effect) => effectWithin(effect, kept)) : whole;
  const rows = kept && data.rows ? takeInt32(data.rows, kept) : (kept ?? data.rows);

  // Levels may have gone with the rows.
  const variables = [data.design.predictors, ...data.design.blocks.map((block) => block.variables)].flat();
  const isRecoded = kept && variables.some(({ levels }) => levels);
  if (isRecoded) {
    data = modelData(formula, frame, { ...asked, onWarning() {}, [WITHIN]: rows });
    response = reading.response(data);
  }
  const reader = (values: Float64Array) => readerOf(values, isRecoded ? undefined : kept);
  const [endogenous, instruments] = data.blocks;
  return {
    design: designOf(data.design, parts.sides()[0] ?? [], effects),
    response: reader(response.y),
    columns: [...data.columns, ...(endogenous?.columns ?? [])].map(reader),
    offset: data.offset && reader(data.offset)(),
    weights: response.weights && reader(response.weights)(),
    trials: response.trials && reader(response.trials)(),
    success: response.success,
    instruments: instruments && {
      terms: parts.sides()[1]!,
      columns: columnsOf(instruments.block),
      readers: instruments.columns.map(reader),
      instrumented: endogenous!.columns.length,
    },
    effects,
    count: countEffects(effects, exactDf),
    rows,
    completeRows,
    n: kept?.length ?? data.length,
    omitted,
    removed,
    exactDf,
    tolerance,
  };
}

function readerOf(values: Float64Array, kept: Int32Array | undefined): Reader {
  return () => (kept ? takeFloat64(values, kept, false) : values.slice());
}

function columnsOf(block: Design["blocks"][number] | undefined): Design["columns"] {
  return block?.kind === "columns" ? block.columns : [];
}

function designOf(design: Design, instrumented: Design["terms"], effects: readonly Effect[]): Design {
  return {
    ...design,
    ...sharingVariables([...design.terms, ...instrumented]),
    columns: [...design.columns, ...columnsOf(design.blocks[0])],
    blocks: effects.map(blockOf),
  };
}

/** For tables and comparisons. It reads nothing, since `groupFinder` places new rows. */
function blockOf(effect: Effect): Design["blocks"][number] {
  const labels = once(() => groupLabels(effect));
  return {
    kind: "groups",
    label: effect.label,
    get groups() {
      return labels();
    },
    code: literalNode(null),
    columns: [],
    variables: [],
  };
}

/** Empty if none were. */
export function removalInWords({ singletons, constantOutcome }: RemovedRows): string {
  const kinds = [
    singletons > 0 && `${counted(singletons, "row")} alone in a group`,
    constantOutcome > 0 && `${counted(constantOutcome, "row")} in groups whose outcome never varies`,
  ].filter(Boolean);
  return kinds.length > 0 ? `Removed ${kinds.join(" and ")}.` : "";
}
