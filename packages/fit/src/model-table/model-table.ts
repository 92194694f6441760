import type { DataFrame } from "@ogive/data-frame";
import { Displayable, type Document, type View } from "@ogive/display/internal";
import { quoted, showValue } from "@ogive/numeric/internal";
import { handingOutCopies, Result, toJsonValue } from "@ogive/stats/internal";
import { ModelFit } from "../result/model-fit.ts";
import { modelTableDocument } from "./document.ts";
import { type Findings, findingsOf } from "./findings.ts";
import { type ModelTableOptions, settingsOf } from "./options.ts";
import { figuresFrame, type ModelTableRow } from "./to-frame.ts";

/** Fits side by side. `digits` and `format` name `estimate`, `confInt`, `stdError`, `statistic`, `pValue` or a figure such as `aic`. */
export class ModelTable extends Result {
  /** For each fit, its name as `model` and the row of its `glance`. */
  readonly models: Record<string, unknown>[];
  /** The number of rows that each fit used. */
  readonly n: number[];
  /** The number that each left out for missing values. */
  readonly omitted: number[];
  /** False if the fits are known to rest on different rows, or on other values of their variables. */
  readonly sameRows: boolean;
  readonly #findings: Findings;

  /** @internal */
  constructor(fits: ReadonlyMap<string, ModelFit>, findings: Findings) {
    super();
    this.models = Array.from(fits, ([model, fit]) => ({ model, ...fit.glance().row(0) }));
    this.n = Array.from(fits.values(), ({ n }) => n);
    this.omitted = Array.from(fits.values(), ({ omitted }) => omitted);
    this.sameRows = findings.sameRows;
    this.#findings = findings;
    handingOutCopies(this);
  }

  /** The figures with all their digits: a row for each fit and each of the table's rows that it has. */
  toFrame(): DataFrame<ModelTableRow> {
    return figuresFrame(this.#findings);
  }

  /** The fields, the notes, the `level`, which fits were exponentiated, and as `figures` the rows of `toFrame`. */
  override toJSON(): Record<string, unknown> {
    const { settings, notes } = this.#findings;
    return {
      ...super.toJSON(),
      level: settings.level,
      exponentiate: [...settings.exponentiate],
      figures: toJsonValue(this.toFrame().toRows()),
      notes: [...notes],
    };
  }

  protected toDocument(view: View): Document {
    return modelTableDocument(this.#findings, view);
  }
}

/** A fit that comes alone needs no name. */
export function namedFits(fits: unknown, caller: string): Map<string, ModelFit> {
  if (fits instanceof ModelFit) return new Map([["", fits]]);
  if (typeof fits !== "object" || fits === null || fits instanceof Displayable)
    throw new TypeError(`${caller} takes a fit, a list of fits or a record of them, not ${showValue(fits)}.`);
  const named: [string, unknown][] = Array.isArray(fits)
    ? fits.map((fit, i) => [`Model ${i + 1}`, fit])
    : fits instanceof Map
      ? Array.from(fits, ([name, fit]) => [String(name), fit])
      : Object.entries(fits);
  if (named.length === 0) throw new RangeError(`${caller} needs at least one fit.`);
  const other = named.find(([, fit]) => !(fit instanceof ModelFit));
  if (other) throw new TypeError(`${quoted(other[0])} must be a fitted model, not ${showValue(other[1])}.`);
  return new Map(named as [string, ModelFit][]);
}

/**
 * A paper's regression table: fits side by side, with variable labels, a row for each reference level, and one joint
 * test in place of a spline's coefficients. Its notes name each fit's standard errors, and say if they used different rows.
 *
 * @example
 * const data = dataFrame({ x: [1, 2, 3, 4, 5], g: [..."ababb"], y: [3, 4, 8, 9, 13] });
 * modelTable({ Crude: lm("y ~ x", data), Adjusted: lm("y ~ x + g", data) }).n; // => [5, 5]
 */
export function modelTable(
  fits: ModelFit | readonly ModelFit[] | Readonly<Record<string, ModelFit>> | ReadonlyMap<string, ModelFit>,
  options: ModelTableOptions = {},
): ModelTable {
  const named = namedFits(fits, "modelTable");
  return new ModelTable(named, findingsOf(named, settingsOf(options, named.size), options));
}
