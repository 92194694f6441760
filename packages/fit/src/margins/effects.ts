import type { DataFrame } from "@ogive/data-frame";
import {
  type ColumnName,
  entriesOf,
  fromValues,
  type NamedVector,
  takeRows,
  vectorsEqual,
  vectorsOf,
} from "@ogive/data-frame/internal";
import { checkOptions, type Numbers, quoted, type WarningOptions } from "@ogive/numeric/internal";
import type { RowCounts } from "@ogive/stats";
import type { Imputations } from "../contract/estimation.ts";
import { tailProbability, waldFigures } from "../inference/intervals.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { averages, groupsOf } from "./averages.ts";
import { type At, axesAt, cellCount, columnsOf, type Level, type Named } from "./axis.ts";
import { type Change, changeOf } from "./changes.ts";
import {
  type Estimate,
  estimateOf,
  type Figures,
  type Keys,
  marginsFrame,
  responseInWords,
  TEST_FIGURES,
} from "./figures.ts";
import { inputNamed, namesIn, refuseAbsorbed, refuseRelative, type Setting, settingFor } from "./setting.ts";

/** Options of {@link marginalEffects}. */
export interface MarginalEffectsOptions<
  S = unknown,
  B extends string = string,
  A extends string = string,
  N extends string = string,
> extends WarningOptions {
  /** Columns of the frame, in the model or not. Each of their groups of rows gets its own averages. */
  by?: Named<B, S> | readonly Named<B, S>[];
  /** Values that every row is given in turn, as in `{ age: [30, 60] }`. */
  at?: At<A, S>;
  /** The predictors to give effects for. Default: all, in the formula's order. */
  variables?: `${N}` | readonly N[];
  /** Baselines other than the first level, as in `{ arm: "placebo" }`. */
  reference?: Readonly<Record<string, Level | undefined>>;
  /** Weights for the average: a column's name, or a number for each row of the frame. Default: a survey's, or none. */
  weights?: N | Numbers;
  /** The scale of the results. Default `"response"`. */
  type?: "response" | "link";
  /** The confidence level. Default 0.95. */
  level?: number;
}

/**
 * Average marginal effects, as `avg_slopes` of R's marginaleffects: for each number in the model the slope of the
 * prediction, and for each category the change from its baseline, averaged over the rows that were fitted. A column has
 * one effect through all the terms that it is in. Standard errors are by the delta method.
 *
 * @example
 * const fall = dataFrame({ time: [1, 2, 3, 4], distance: [5, 20, 45, 80] });
 * marginalEffects(lm("distance ~ time + I(time^2)", fall)).col("estimate"); // => [25.000]
 */
export function marginalEffects<S, B extends string = never, A extends string = never, K extends string = string>(
  fit: ModelFit<unknown, number | [number, number], S>,
  options: MarginalEffectsOptions<S, B, A, ColumnName<K, S>> = {},
): DataFrame<Record<"term" | "contrast", string> & Keys<S, B | A> & Figures<"statistic" | "pValue">> & RowCounts {
  checkOptions(
    options,
    ["by", "at", "variables", "reference", "weights", "type", "level", "onWarning"],
    "marginalEffects",
  );
  const estimation = estimationOf(fit, "marginalEffects");
  const tail = tailProbability(options.level);
  const each = (estimation.imputations?.fits ?? [estimation]).map((one) =>
    effectsOf(settingFor(one, options.type, "marginalEffects"), options),
  );
  const [{ setting, keys, unplaced, rows: own }] = each as [Effects];
  const rows = (estimation.imputations ? pooledRows(estimation.imputations, each) : own).map((row) => ({
    ...row,
    ...waldFigures(row, tail),
  }));
  const isWeighted = options.weights !== undefined || setting.weights !== undefined;
  const title = [`${isWeighted ? "Weighted average" : "Average"} marginal effects on ${responseInWords(setting)}`];
  const counts = { n: estimation.n - unplaced, omitted: estimation.omitted + unplaced };
  return marginsFrame(
    { ...setting, estimation },
    { keys, rows, figures: TEST_FIGURES, title, noun: "effect", counts },
    options,
  );
}

interface Effects {
  readonly setting: Setting;
  /** The columns that say what each row is. */
  readonly keys: readonly NamedVector[];
  readonly rows: readonly Estimate[];
  readonly unplaced: number;
}

/** Each imputation's effects are averaged over its own rows, and then pooled. */
function pooledRows({ pool }: Imputations, each: readonly Effects[]): Estimate[] {
  const [{ keys, rows }] = each as [Effects];
  if (each.some((other) => other.keys.some(([, vector], k) => !vectorsEqual(vector, keys[k]![1])))) {
    throw new RangeError(
      "The imputations do not all have the same groups and levels, so their effects cannot be pooled.",
    );
  }
  return rows.map(({ outcome }, i) => {
    const { estimate, variance, df } = pool(each.map((other) => other.rows[i]!));
    return { outcome, estimate, stdError: Math.sqrt(variance), df };
  });
}

function effectsOf(setting: Setting, options: MarginalEffectsOptions): Effects {
  refuseRelative(setting, "marginalEffects");
  const axes = [...axesAt(setting, options.at).values()];
  const changes = changesOf(setting, options);
  const by = namesIn(options.by, "by");
  if (axes.some(({ name }) => by.includes(name))) throw new RangeError("by and at cannot name the same column.");
  const { groups, keys: groupKeys, unplaced } = groupsOf(setting, by, options.weights);

  const effects = changes.flatMap((change) => {
    const cases = Array.from({ length: cellCount(axes) }, (_, cell) =>
      averages(setting, change, groups, axes, cell).map((totals, group) => ({ cell, group, totals })),
    ).flat();
    return change.contrasts.flatMap((contrast, i) =>
      cases.map(({ cell, group, totals }) => ({ term: change.term, contrast, cell, group, outcomes: totals[i]! })),
    );
  });
  const rows = (effects[0]?.outcomes ?? []).flatMap((_, outcome) =>
    effects.map((effect) => ({ ...effect, ...estimateOf(setting.estimation, effect.outcomes[outcome]!) })),
  );

  const keys: NamedVector[] = [
    [
      "term",
      fromValues(
        rows.map(({ term }) => term),
        "string",
      ),
    ],
    [
      "contrast",
      fromValues(
        rows.map(({ contrast }) => contrast),
        "string",
      ),
    ],
    ...vectorsOf(
      takeRows(
        groupKeys,
        Int32Array.from(rows, ({ group }) => group),
      ),
    ),
    ...columnsOf(
      axes,
      Int32Array.from(rows, ({ cell }) => cell),
      "shown",
    ),
  ];
  return { setting, keys, rows, unplaced };
}

function changesOf(setting: Setting, { variables, reference = {} }: MarginalEffectsOptions): Change[] {
  const isAbsorbed = ({ name }: { name: string }) => setting.estimation.absorbed?.includes(name);
  const { terms, blocks } = setting.design;
  const reads = (name: string, { variables }: Pick<(typeof terms)[number], "variables">) =>
    variables.some((each) => each.reads.includes(name));
  const isGrouping = ({ name }: { name: string }) =>
    blocks.some((block) => block.kind === "groups" && block.columns.length === 0 && reads(name, block)) &&
    !terms.some((term) => reads(name, term));
  const inputs =
    variables === undefined
      ? setting.inputs.filter((input) => !isAbsorbed(input) && !isGrouping(input))
      : namesIn(variables, "variables").map((name) => inputNamed(setting, name, "Each of variables"));
  if (inputs.length === 0) throw new RangeError("marginalEffects needs at least one predictor.");
  if (inputs.some(isAbsorbed)) {
    refuseAbsorbed(setting.estimation, "The marginal effect of an absorbed column", "Fit it as a factor.");
  }
  const stratum = inputs.find(isGrouping);
  if (stratum) throw new RangeError(`${quoted(stratum.name)} only makes strata, and so has no marginal effect.`);
  const baselines = new Map(
    entriesOf<Level>(reference, "reference").map(([name, level]) => [
      inputNamed(setting, name, "Each key of reference"),
      level,
    ]),
  );
  return inputs.map((input) => changeOf(setting, input, baselines.get(input)));
}
