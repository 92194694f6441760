import { counted, listed } from "@ogive/display/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import { errorsInWords } from "../inference/uncertainty.ts";
import type { FooterRow } from "./footer.ts";
import type { Difference } from "./same-rows.ts";
import type { Wording } from "./wording.ts";

export interface NamedFit {
  readonly name: string;
  readonly estimation: Estimation;
  readonly wording: Wording;
  readonly caution: string | undefined;
}

/** Each distinct sentence, after the names of the fits that it is true of unless that is all of them. */
export function byFit(
  fits: readonly NamedFit[],
  sentenceOf: (fit: NamedFit, position: number) => string | undefined,
): string[] {
  const sentences = fits.map(sentenceOf);
  return [...new Set(sentences)].flatMap((sentence) => {
    if (sentence === undefined) return [];
    const names = fits.filter((_, i) => sentences[i] === sentence).map(({ name }) => name);
    return [names.length === fits.length ? sentence : `${listed(names)}: ${sentence}`];
  });
}

function responseSentence({ estimation, wording }: NamedFit): string | undefined {
  const design = partOf(estimation, "design");
  if (!design) return undefined;
  const { response, offsets } = design;
  const outcomes = new Set(estimation.parameters.flatMap(({ outcome }) => outcome ?? []));
  const levels = response.levels ?? [];
  const base = levels.some(({ label }) => outcomes.has(label))
    ? levels.findIndex(({ label }) => !outcomes.has(label))
    : -1;
  const pair = outcomes.size === 0 && !partOf(estimation, "observations")?.isLinear && wording.twoValues(response);
  const clauses = [
    pair && `${pair[1]} against ${pair[0]}`,
    base >= 0 && `each level against ${wording.level(response, base)}`,
    offsets.length > 0 && `with ${listed(offsets.map(({ label }) => label))}`,
  ];
  return `The response is ${[wording.title(response), ...clauses.filter(Boolean)].join(", ")}.`;
}

function settingSentence({ estimation }: NamedFit): string | undefined {
  return estimation.setting;
}

function errorsSentence({ estimation: { uncertainty } }: NamedFit): string {
  if ("absent" in uncertainty) return `There are no standard errors, since ${uncertainty.absent}.`;
  const lack = uncertainty.df === 0 ? ", and have no degrees of freedom for intervals or p-values" : "";
  return `Standard errors are ${errorsInWords(uncertainty)}${lack}.`;
}

function rowsSentence({ estimation: { omitted } }: NamedFit): string | undefined {
  if (omitted === 0) return undefined;
  return `${counted(omitted, "row")} with missing values ${omitted > 1 ? "are" : "is"} left out.`;
}

function weightsSentence({ estimation }: NamedFit): string | undefined {
  const response = partOf(estimation, "design")?.response.syntax;
  // The weights of successes and failures are their sums.
  if (response?.kind === "call" && response.name === "cbind") return undefined;
  const weights = partOf(estimation, "observations")?.weights;
  return weights?.some((weight) => weight !== weights[0]) ? "Rows are weighted." : undefined;
}

/** A fit's own words on separation are for its user, and these for a reader. */
function cautionSentence({ estimation, caution }: NamedFit): string | undefined {
  if (estimation.converged) return caution;
  const separation = "Some responses are predicted perfectly (separation).";
  return [separation, partOf(estimation, "uncertainty")?.caution].filter(Boolean).join(" ");
}

/** What each fit is of, what its errors are, and any reason to doubt it. */
export function fitNotes(fits: readonly NamedFit[]): string[] {
  return [responseSentence, settingSentence, rowsSentence, weightsSentence, errorsSentence, cautionSentence].flatMap(
    (sentenceOf) => byFit(fits, sentenceOf),
  );
}

/** What sets the fits' data apart, and whether that bars comparing the likelihoods that the table shows. */
export function comparisonNotes(
  fits: readonly NamedFit[],
  difference: Difference | undefined,
  footer: readonly FooterRow[],
): string[] {
  const likelihoods = footer.filter(({ name }) => /^(aic|bic|logLik)$/.test(name));
  const compared = fits.filter((_, i) => likelihoods.some(({ values }) => !Number.isNaN(values[i])));
  const bar = compared.length > 1 ? ", so their likelihoods and AICs cannot be compared" : "";
  if (difference === "rows") return [`The models were fitted to different rows${bar}.`];
  const responses = new Set(compared.map(({ estimation }) => partOf(estimation, "design")?.response.label));
  const constants = new Set(compared.map(({ estimation }) => partOf(estimation, "likelihood")?.lacksConstant));
  return [
    ...(difference ? ["The models were fitted to different rows, or to other values in the same rows."] : []),
    ...(responses.size > 1 ? [`The models have different responses${bar}.`] : []),
    ...(responses.size === 1 && haveUnlikeRestrictions(compared) ? [RESTRICTED] : []),
    ...(constants.size > 1 ? [SHIFTED] : []),
  ];
}

const SHIFTED =
  "Some of these likelihoods leave out a constant, so they and their AICs cannot be compared with the others.";
const RESTRICTED =
  "A likelihood or AIC by REML can be compared only with another by REML that has the same fixed effects.";

function haveUnlikeRestrictions(fits: readonly NamedFit[]): boolean {
  const restrictions = fits.map(({ estimation }) =>
    partOf(estimation, "likelihood")?.kind === "reml"
      ? String(estimation.parameters.map(({ name }) => name).sort())
      : undefined,
  );
  return new Set(restrictions).size > 1;
}
