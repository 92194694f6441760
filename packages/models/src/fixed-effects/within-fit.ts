import type { DataFrame } from "@ogive/data-frame";
import { takeFloat64, tableOf, takeRows } from "@ogive/data-frame/internal";
import { counted, listed } from "@ogive/display/internal";
import type { InfluenceTable, Prediction } from "@ogive/fit";
import {
  influenceTable,
  needPart,
  type PredictionInput,
  resultFrame,
  RowFit,
  tableToPredict,
} from "@ogive/fit/internal";
import { checkChoice, checkOptions, checkString, quoted } from "@ogive/numeric/internal";
import { type GlmPredictOptions, predictMeans } from "../glm/predict.ts";
import { groupLabels, sortedGroups } from "./effect.ts";
import type { WithinEstimation } from "./estimation.ts";
import type { RemovedRows } from "./prune.ts";
import { removalInWords } from "./sample.ts";

/** What `feols` and `feglm` both give. */
export abstract class WithinFit<Table, Df extends number | [number, number], S> extends RowFit<Table, Df, S> {
  /** The formula as it was given. */
  readonly formula: string;
  /** `n` less the coefficients that are not aliased, and less the fixed effects. */
  readonly residualDf: number;
  /** The number of groups of each absorbed effect. */
  readonly groups: Readonly<Record<string, number>>;
  /** The rows that the fixed effects fit perfectly. They are in neither `n` nor `omitted`. */
  readonly removed: RemovedRows;
  readonly #parts: WithinEstimation;

  /** @internal */
  constructor(estimation: WithinEstimation) {
    super(estimation);
    const { design, effects, removed } = estimation.sample;
    this.formula = design.formula;
    this.residualDf = estimation.residualDf;
    this.groups = Object.freeze(Object.fromEntries(effects.map(({ label, count }) => [label, count])));
    this.removed = Object.freeze({ ...removed });
    this.#parts = estimation;
  }

  /**
   * The `estimate` for each `level` of an absorbed effect. The first effect holds the intercept. Each later one is 0 at
   * its first level, and where the groups fall into disconnected sets, at the first level of each.
   *
   * @example
   * const panel = dataFrame({ firm: ["a", "a", "b", "b"], y: [1, 3, 10, 14] });
   * feols("y ~ 1 | firm", panel).fixedEffects("firm").col("estimate"); // => [2, 12]
   */
  fixedEffects(name: string): DataFrame<{ level: string; estimate: number }> {
    const { effects } = this.#parts.sample;
    const bare = (label: string) => label.replace(/[\s`]/g, "");
    const wanted = checkString(name, "name");
    const effect =
      effects.find(({ label }) => label === wanted) ?? effects.find(({ label }) => bare(label) === bare(wanted));
    if (!effect) {
      const known = listed(effects.map(({ label }) => quoted(label))) || "none";
      throw new RangeError(`The fit has no fixed effect ${quoted(wanted)}. It has ${known}.`);
    }
    const [order, labels] = [sortedGroups(effect), groupLabels(effect)];
    const estimate = takeFloat64(this.#parts.levels()[effects.indexOf(effect)]!, order);
    return resultFrame(
      { level: Array.from(order, (group) => labels[group]!), estimate },
      `Fixed effects: ${effect.label}`,
    );
  }

  /**
   * Predicted means for new rows; without a frame, for the rows that were fitted. A row in a group that was not fitted
   * gets a missing value and a warning. Only a fit with no fixed effects has intervals and standard errors.
   */
  predict<const O extends GlmPredictOptions = object>(frame?: PredictionInput, options?: O): Prediction<O> {
    const parts = this.#parts;
    const asked: GlmPredictOptions = options === undefined ? {} : options;
    checkOptions(asked, ["interval", "type", "level", "stdError", "onWarning"], "predict");
    const interval = checkChoice(asked.interval ?? "none", ["none", "confidence"], "interval");
    if (parts.absorbed && (interval !== "none" || asked.stdError)) {
      const cause = "its effects have no standard errors. Fit them as factors, or use marginalEffects";
      throw new TypeError(`predict gives no interval or standard error for ${parts.model}, since ${cause}.`);
    }
    const table = frame === undefined ? takeRows(tableOf(parts.source.frame), this.rows) : tableToPredict(frame);
    const { model, rowsOf } = parts.prediction;
    const { df } = needPart(parts, "uncertainty", "predict");
    return predictMeans(model, parts, rowsOf(table, asked), asked, df as number);
  }

  /** The leverage, standardised and studentised residual, and Cook's distance of each row, as with indicators. */
  influence(): InfluenceTable {
    return influenceTable(this.#parts);
  }

  /** The model's figures, without those for each row. The coefficients are a list of records. */
  override toJSON(): Record<string, unknown> {
    const { formula, groups, removed, residualDf } = this;
    const connectedSets = this.#mostSets();
    return { formula, ...super.toJSON(), groups: { ...groups }, connectedSets, removed: { ...removed }, residualDf };
  }

  #mostSets(): number {
    return Math.max(1, ...this.#parts.sample.count.links().map(({ count }) => count));
  }

  /** @internal What was absorbed, and what that removed. */
  protected effectLines(): string[] {
    const { sample, explained } = this.#parts;
    const { effects, count, removed, exactDf } = sample;
    if (effects.length === 0) return [];
    const sets = count.links().flatMap(({ count, partner }, k) => {
      const pair = `${effects[partner]!.label} and ${effects[k + 1]!.label}`;
      return count > 1 ? [`The groups of ${pair} fall into ${count} disconnected sets.`] : [];
    });
    const spare = count.counted - count.exact();
    return [
      `Fixed effects: ${effects.map(({ label, count }) => `${label} (${counted(count, "group")})`).join(", ")}`,
      explained.length > 0 ? `Absorbed by the fixed effects: ${explained.join(", ")}` : "",
      ...sets,
      !exactDf && spare > 0
        ? `As in fixest, the errors count ${counted(spare, "redundant effect")}; exactDf: true does not.`
        : "",
      removalInWords(removed),
    ].filter(Boolean);
  }
}
