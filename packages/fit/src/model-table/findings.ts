import { listed } from "@ogive/display/internal";
import { quoted, warn, type WarningOptions } from "@ogive/numeric/internal";
import type { Estimation } from "../contract/estimation.ts";
import { partOf } from "../contract/parts.ts";
import type { ModelFit } from "../result/model-fit.ts";
import { type Block, blocksOf, checkTermNames, chooseBlocks } from "./blocks.ts";
import { type Figures, figuresReader } from "./figures.ts";
import { footerOf, type FooterRow } from "./footer.ts";
import { byFit, comparisonNotes, fitNotes, type NamedFit } from "./notes.ts";
import type { Settings } from "./options.ts";
import { differenceInData } from "./same-rows.ts";
import { type Entry, sectionsOf } from "./sections.ts";
import { Wording } from "./wording.ts";

/** One set of coefficients: a fit's, or those for one of its outcomes. */
export interface FitColumn {
  /** The fit's position. */
  readonly fit: number;
  readonly name: string;
  readonly outcome: string | undefined;
  /** What its exponentiated estimates are called; undefined if they are as they were fitted. */
  readonly ratio: string | undefined;
  readonly hasErrors: boolean;
}

/** All that the table shows. It holds none of the data. */
export interface Findings {
  readonly settings: Settings;
  readonly columns: readonly FitColumn[];
  readonly blocks: readonly Block[];
  readonly figures: ReadonlyMap<Entry, Figures>;
  readonly footer: readonly FooterRow[];
  readonly sameRows: boolean;
  readonly notes: readonly string[];
}

function ratioOf(estimation: Estimation): string | undefined {
  const response = partOf(estimation, "design")?.response.syntax;
  const isLogarithm = response?.kind === "call" && response.name === "log" && response.args.length === 1;
  const isOfLogarithm = isLogarithm && partOf(estimation, "observations")?.isLinear;
  return estimation.ratio ?? (isOfLogarithm ? "Ratio of geometric means" : undefined);
}

function warnOfNoRatio({ name, estimation }: NamedFit, options: WarningOptions): void {
  const cause = `${name ? quoted(name) : "The fit"} is ${estimation.model}, whose exponentiated coefficients are not odds, risk or rate ratios`;
  warn(options, "no-ratio", `${cause}. To leave some fits as they are, give exponentiate a list.`);
}

function columnsOf({ name, estimation }: NamedFit, fit: number, exponentiate: boolean): FitColumn[] {
  const outcomes = new Set(estimation.parameters.filter(({ auxiliary }) => !auxiliary).map(({ outcome }) => outcome));
  const ratio = exponentiate ? (ratioOf(estimation) ?? "exp(estimate)") : undefined;
  const hasErrors = partOf(estimation, "uncertainty") !== undefined;
  return (outcomes.size > 0 ? [...outcomes] : [undefined]).map((outcome) => ({ fit, name, outcome, ratio, hasErrors }));
}

/** The names by which a fit's variables may be given labels, though they have no row of their own. */
function variableNames({ estimation, wording }: NamedFit): string[] {
  const design = partOf(estimation, "design");
  const variables = design ? [design.response, ...design.predictors] : [];
  return variables.flatMap((variable) => [...wording.namesOf(variable), ...variable.reads]);
}

export function findingsOf(
  given: ReadonlyMap<string, ModelFit>,
  settings: Settings,
  options: WarningOptions,
): Findings {
  const { exponentiate, terms, termLabels } = settings;
  const fits = [...given].map(([name, fit]) => ({
    name,
    estimation: fit.estimation,
    wording: new Wording(fit.estimation, termLabels),
    caution: fit.toJSON().caution as string | undefined,
  }));
  for (const [i, fit] of fits.entries()) if (exponentiate[i] && !ratioOf(fit.estimation)) warnOfNoRatio(fit, options);
  const columns = fits.flatMap((fit, i) => columnsOf(fit, i, exponentiate[i]!));
  const sections = columns.map(({ fit, outcome }) => sectionsOf(fits[fit]!.estimation, outcome, fits[fit]!.wording));
  const all = blocksOf(sections, termLabels);
  checkTermNames(all, termLabels.keys(), "termLabels", fits.flatMap(variableNames));
  const blocks = terms ? chooseBlocks(all, terms) : all;

  const readers = fits.map(({ estimation }, i) => figuresReader(estimation, exponentiate[i]!, settings, options));
  const figures = new Map<Entry, Figures>();
  for (const { entries } of blocks.flatMap(({ lines }) => lines))
    entries.forEach((entry, c) => entry && figures.set(entry, readers[columns[c]!.fit]!(entry)));

  const hiddenNotes = byFit(fits, (_, fit) => {
    const own = sections[columns.findIndex((column) => column.fit === fit)]!;
    const hidden = own.filter(({ degree, entries }) => degree > 0 && !entries.some((entry) => figures.has(entry)));
    return hidden.length > 0 ? `Also adjusted for ${listed(hidden.map(({ title }) => title))}.` : undefined;
  });
  const footer = footerOf([...given.values()], settings.figures);
  const difference = differenceInData(fits.map(({ estimation }) => estimation));
  const notes = [...fitNotes(fits), ...hiddenNotes, ...comparisonNotes(fits, difference, footer)];
  return { settings, columns, blocks, figures, footer, sameRows: !difference, notes };
}
