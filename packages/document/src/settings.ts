import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
  checkString,
  showValue,
} from "@ogive/numeric/internal";
import type { CaptionedPart, DocumentOptions } from "./options.ts";

/** How one result or plot is shown. */
export type PartOptions = Omit<CaptionedPart, "content" | "caption" | "label">;

const TEXTS = ["title", "subtitle", "date", "abstract", "lang"] as const;
const SWITCHES = ["toc", "numberSections", "landscape"] as const;

export function checkDocumentOptions(options: DocumentOptions): void {
  checkOptions(options, [...TEXTS, ...SWITCHES, "authors", "tocDepth", "paper", "onWarning"], "saveDocument");
  for (const name of TEXTS) checkString(options[name] ?? "", name);
  for (const name of SWITCHES) checkBoolean(options[name] ?? false, name);
  checkInteger(options.tocDepth ?? 3, "tocDepth", { min: 1, max: 6 });
  checkChoice(options.paper ?? "a4", ["a4", "letter"], "paper");
  if (!/^[a-z]{2,3}(-[a-z\d]+)*$/i.test(options.lang ?? "en"))
    throw new RangeError(`lang must be a language's code, such as "en-GB", not ${showValue(options.lang)}.`);
  const authors: unknown = options.authors ?? [];
  if (!Array.isArray(authors)) throw new TypeError(`authors must be a list of names, not ${showValue(authors)}.`);
  for (const author of options.authors ?? []) {
    if (typeof author === "string") continue;
    checkOptions(author, ["name", "affiliation"], "an author");
    checkString(author.name, "An author's name");
    checkString(author.affiliation ?? "", "An author's affiliation");
  }
}

/** A result checks the options of its tables itself. */
export function checkPartOptions(options: PartOptions & Pick<CaptionedPart, "label">): void {
  for (const name of ["alt", "label"] as const) checkString(options[name] ?? "", name);
  for (const name of ["width", "height"] as const)
    checkNumber(options[name] ?? 1, `A figure's ${name}, in inches,`, { min: 0.5, max: 30 });
}
