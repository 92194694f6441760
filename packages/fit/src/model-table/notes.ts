import { listed } from "@ogive/display/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import { errorsInWords } from "../inference/uncertainty.ts";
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
  const base = outcomes.size > 0 ? levels.findIndex(({ label }) => !outcomes.has(label)) : -1;
  const pair = outcomes.size === 0 && !partOf(estimation, "observations")?.isLinear && wording.twoValues(response);
  const clauses = [
    pair && `${pair[1]} against ${pair[0]}`,
    base >= 0 && `each level against ${wording.level(response, base)}`,
    offsets.length > 0 && `with ${listed(offsets.map(({ label }) => label))}`,
  ];
  return `The response is ${[wording.title(response), ...clauses.filter(Boolean)].join(", ")}.`;
}

function errorsSentence({ estimation: { uncertainty } }: NamedFit): string {
  if ("absent" in uncertainty) return `There are no standard errors, since ${uncertainty.absent}.`;
  return `Standard errors are ${errorsInWords(uncertainty)}.`;
}

/** What each fit is of, what its errors are, and any reason to doubt it. */
export function fitNotes(fits: readonly NamedFit[]): string[] {
  return [...byFit(fits, responseSentence), ...byFit(fits, errorsSentence), ...byFit(fits, ({ caution }) => caution)];
}
