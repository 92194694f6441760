import { counted } from "@ogive/display/internal";
import { type Formula, modelData, WITHIN, type WrittenTerm, writtenTerms } from "@ogive/formula/internal";
import { checkChoice, checkOptions, checkString, quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";
import { rankOf } from "../inference/terms.ts";
import { estimationOf } from "../result/estimation-of.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { changedFormula, contains, criterionOf, droppableTerms, neighbour } from "./neighbours.ts";

/** A smaller fall in the criterion is rounding error. */
const IMPROVEMENT = 1e-7;

/** Options of {@link step}. In `upper` and `lower`, `.` stands for the fit's own terms. */
export interface StepOptions<Upper = string, Lower = string> extends WarningOptions {
  /** Default `"both"` if there is an `upper` or a `lower`, and otherwise `"backward"`. */
  direction?: "both" | "backward" | "forward";
  /** Default `"aic"`. */
  criterion?: "aic" | "bic";
  /** The terms that may be added, as in `"~ a * b + c"` or `"~ .^2"`. By default those of the fit. */
  upper?: Upper;
  /** The terms that are never dropped, as in `"~ treatment"`. */
  lower?: Lower;
}

interface Search {
  /** What may be added. */
  readonly upper: readonly WrittenTerm[];
  /** What may not be dropped. */
  readonly lower: readonly WrittenTerm[];
  readonly rows: Int32Array;
  readonly criterion: "aic" | "bic";
}

/**
 * Stepwise selection: drops or adds the one term that lowers the criterion most, until none does, and gives that fit.
 * A term stays while an interaction contains it. Every model is fitted to the same rows: those of the fit that have a
 * value for everything in `upper`.
 *
 * @example
 * const rows = dataFrame({ y: [1, 2, 4, 4, 5, 7], x: [1, 2, 3, 4, 5, 6], z: [0, 1, 1, 1, 0, 0] });
 * step(lm("y ~ x + z", rows)).formula; // => "y ~ x"
 */
export function step<Fit extends ModelFit, S = unknown, U extends string = string, L extends string = string>(
  fit: Fit & ModelFit<unknown, number | [number, number], S>,
  options: StepOptions<Formula<U, S>, Formula<L, S>> = {},
): Fit {
  const start = estimationOf(fit, "step");
  checkOptions(options, ["direction", "criterion", "upper", "lower", "onWarning"], "step");
  if (needPart(start, "likelihood", "step").kind === "penalised") {
    throw new TypeError(`step does not work on ${start.model}, since its likelihood is penalised.`);
  }
  const search = searchOf(start, options);
  const isWhole = search.rows.length === needPart(start, "source", "step").rows().length;
  let best = isWhole ? start : neighbour(start, "~ .", search.rows, "step");
  for (let next; (next = improved(best, search));) best = next;
  if (best === start) return fit;
  const { formula } = needPart(best, "design", "step");
  const { onWarning } = options;
  const refit = needPart(start, "refit", "step");
  return fit.withEstimation(refit({ formula, within: search.rows, options: onWarning && { onWarning } }));
}

function searchOf(start: Estimation, options: StepOptions): Search {
  const hasScope = options.upper !== undefined || options.lower !== undefined;
  const usual = hasScope ? "both" : "backward";
  const direction = checkChoice(options.direction ?? usual, ["both", "backward", "forward"], "direction");
  const criterion = checkChoice(options.criterion ?? "aic", ["aic", "bic"], "criterion");
  const termsOf = (change: string, name: string) =>
    writtenTerms(changedFormula(start, checkString(change, name), "step"));
  const own = termsOf("~ .", "formula");
  const isNew = (term: WrittenTerm) => !own.some((other) => isSame(term, other));
  const added = termsOf(options.upper ?? "~ .", "upper").filter(isNew);
  const lower = termsOf(options.lower ?? "~ 1", "lower");
  const absent = lower.find(isNew);
  if (absent) throw new RangeError(`lower has ${quoted(absent.text)}, which is not in the fit. Add it with update.`);
  if (direction === "forward" && added.length === 0) {
    throw new RangeError('A forward search needs terms to add, as in { upper: "~ a + b" }.');
  }
  const rows = completeRows(start, direction === "backward" ? [] : added, options);
  const upper = direction === "backward" ? [] : [...own, ...added];
  return { upper, lower: direction === "forward" ? upper : lower, rows, criterion };
}

/** The rows of the fit that have a value for each of these terms. */
function completeRows(start: Estimation, terms: readonly WrittenTerm[], options: WarningOptions): Int32Array {
  const source = needPart(start, "source", "step");
  const fitted = source.rows();
  if (terms.length === 0) return fitted;
  // A subtracted term must have a value too, and costs no columns.
  const formula = ["~ 1", ...terms.map(({ text }) => text)].join(" - ");
  const { onWarning } = options;
  const complete = modelData(formula, source.frame, { oneSided: true, onWarning, [WITHIN]: fitted }).rows ?? fitted;
  if (complete.length < fitted.length) {
    const lost = counted(fitted.length - complete.length, "more row");
    warn(options, "rows-left-out", `step leaves out ${lost} from every model, for missing values in upper.`);
  }
  return complete;
}

/** The best model one step away, if it is better. A term that adds nothing to the others goes first, the last of them. */
function improved(current: Estimation, { upper, lower, rows, criterion }: Search): Estimation | undefined {
  const present = writtenTerms(changedFormula(current, "~ .", "step"));
  const absent = upper.filter((term) => !present.some((other) => isSame(term, other)));
  const drops = droppableTerms(current, "step").filter((term) => !lower.some((other) => isSame(term, other)));
  const adds = absent.filter((term) => !absent.some((other) => other !== term && contains(term, other)));
  const scoreOf = (model: Estimation) => criterionOf(needPart(model, "likelihood", "step"), criterion);
  let best: Estimation | undefined;
  const score = scoreOf(current);
  if (score === -Infinity) throw new RangeError("step cannot compare models, since one of them fits perfectly.");
  let least = 0;
  for (const change of [...drops.map(({ text }) => `- ${text}`), ...adds.map(({ text }) => `+ ${text}`)]) {
    const model = neighbour(current, `~ . ${change}`, rows, "step");
    const rise = scoreOf(model) - score;
    const isIdle = change.startsWith("-") && rankOf(model) === rankOf(current) && rise < IMPROVEMENT;
    if (isIdle || rise < least - IMPROVEMENT) [best, least] = [model, isIdle ? -Infinity : rise];
  }
  return best;
}

function isSame(a: WrittenTerm, b: WrittenTerm): boolean {
  return contains(a, b) && contains(b, a);
}
