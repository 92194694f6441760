import type { DocumentOptions } from "@ogive/document";
import { checkDocumentOptions, type OutputFormat, type Place } from "@ogive/document/internal";
import { checkChoice, checkOptions, showValue } from "@ogive/numeric/internal";
import { type BlockOptions, checkDefaults } from "./block-options.ts";
import { checkEach, readSettings } from "./yaml.ts";

/** As in Pandoc, a blank line after the dashes makes them a rule. */
const FRONT_MATTER = /^(\s*)---[ \t]*\n(?![ \t]*\n)([^]*?)(?<=\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

const TEXTS = ["title", "subtitle", "date", "abstract"];
const LAYOUT = ["author", "authors", "toc", "toc-depth", "number-sections", "lang", "paper", "landscape"];

export interface FrontMatter {
  readonly options: DocumentOptions;
  readonly format: OutputFormat;
  readonly params: Record<string, unknown>;
  /** The options of every block that does not set its own. */
  readonly defaults: BlockOptions;
  /** The rest of the document, with a blank line for each of the front matter's. */
  readonly body: string;
  placeOf(option: string): Place;
}

function optionsOf({
  format: _format,
  params: _params,
  execute: _execute,
  ...rest
}: Record<string, unknown>): DocumentOptions {
  const entries = Object.entries(rest).map(([name, value]) => {
    if (value === null) return [name.replace(/^author$/, "authors"), undefined];
    if (name === "author" || name === "authors") return ["authors", [value].flat()];
    if (name === "date" && value === "today") return [name, new Date().toISOString().slice(0, 10)];
    return [name, value];
  });
  const camel = (name: unknown): string => String(name).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(entries.map(([name, value]) => [camel(name), value])) as DocumentOptions;
}

function check(setting: Record<string, unknown>): void {
  checkOptions(setting, [...TEXTS, ...LAYOUT, "format", "params", "execute"], "The front matter");
  checkDocumentOptions(optionsOf(setting));
  checkChoice(setting.format ?? "html", ["html", "docx", "md"], "format");
  checkDefaults(setting.execute ?? {});
  const params = setting.params ?? {};
  if (typeof params !== "object" || Array.isArray(params))
    throw new TypeError(`params must have a line name: default for each parameter, not ${showValue(params)}.`);
}

export async function readFrontMatter(text: string, source: string): Promise<FrontMatter> {
  const [whole = "", before = "", yaml = ""] = FRONT_MATTER.exec(text) ?? [];
  const settings = await readSettings(yaml, { source, line: before.split("\n").length + 1 }, TEXTS);
  checkEach(settings, check);
  const { values } = settings;
  return {
    options: optionsOf(values),
    format: (values.format ?? "html") as OutputFormat,
    params: (values.params ?? {}) as Record<string, unknown>,
    defaults: values.execute ?? {},
    body: whole.replace(/[^\n]/g, "") + text.slice(whole.length),
    placeOf: (option) => settings.placeOf(option === "authors" && "author" in values ? "author" : option),
  };
}
