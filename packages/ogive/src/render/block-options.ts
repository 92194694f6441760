import { checkPartOptions, errorAt, type PartOptions, type Place } from "@ogive/document/internal";
import { checkBoolean, checkChoice, checkOptions, checkString, quoted } from "@ogive/numeric/internal";
import type { Code } from "mdast";
import { checkEach, readSettings, type Settings } from "./yaml.ts";

/** The names are Quarto's, where it has the option. */
export interface BlockOptions extends Pick<PartOptions, "digits" | "format" | "missing" | "labels"> {
  readonly echo?: boolean;
  readonly eval?: boolean;
  readonly output?: boolean | "asis";
  readonly include?: boolean;
  readonly warning?: boolean;
  readonly error?: boolean;
  readonly label?: string;
  readonly caption?: string | string[];
  readonly "fig-cap"?: string | string[];
  readonly "tbl-cap"?: string | string[];
  readonly "fig-alt"?: string;
  readonly "fig-width"?: number;
  readonly "fig-height"?: number;
}

const SWITCHES = ["echo", "eval", "include", "warning", "error", "labels"] as const;
const CAPTIONS = ["caption", "fig-cap", "tbl-cap"] as const;
const SHARED = [...SWITCHES, "output", "fig-width", "fig-height", "digits", "missing"];
const OWN = [...CAPTIONS, "label", "fig-alt", "format"];

/** `ts`, or Quarto's `{ts}`, and what follows it. */
const FENCE = /^\{?(?:ts|typescript)(?![^\s,{}])([^]*)$/i;
const PAIR = /([\w.-]+)\s*=\s*("(?:[^"\\]|\\.)*"|'[^']*'|[^\s,{}]+)/g;
const OPTION_LINES = /^(?:[ \t]*\/\/\|.*(?:\n|$))*/;

export function partOptionsOf(options: BlockOptions): PartOptions {
  const { digits, format, missing, labels } = options;
  const figure = { alt: options["fig-alt"], width: options["fig-width"], height: options["fig-height"] };
  return { digits, format, missing, labels, ...figure };
}

function check(given: unknown, known: readonly string[], owner: string): void {
  checkOptions(given, known, owner);
  const options = given as BlockOptions;
  for (const name of SWITCHES) if (name in options) checkBoolean(options[name], name);
  for (const name of CAPTIONS) for (const text of [options[name] ?? []].flat()) checkString(text, name);
  if ("output" in options) checkChoice(options.output, [true, false, "asis"], "output");
  checkPartOptions({ ...partOptionsOf(options), label: options.label });
}

export function checkDefaults(execute: unknown): void {
  check(execute, SHARED, "execute");
}

function fenceSettings(text: string, place: Place): Settings {
  const rest = text
    .replace(PAIR, "")
    .replace(/[\s,{}]+/g, " ")
    .trim();
  if (rest) throw errorAt(place, `Write a block's options as echo=false or caption="Text", not as ${quoted(rest)}.`);
  const valueOf = (word: string): unknown => {
    if (/^["']/.test(word)) return word.slice(1, -1).replaceAll('\\"', '"');
    return /^(true|false)$/.test(word) ? word === "true" : Number.isNaN(Number(word)) ? word : Number(word);
  };
  const pairs = Array.from(text.matchAll(PAIR), ([, name, word]) => [name!, valueOf(word!)] as const);
  return { values: Object.fromEntries(pairs), placeOf: () => place };
}

/** A block's options, from its fence and its `//|` lines, and its code without those. Undefined if it is not TypeScript. */
export async function readBlock(
  { lang, meta, value }: Code,
  place: Required<Place>,
): Promise<{ options: BlockOptions; code: string } | undefined> {
  const fence = FENCE.exec(`${lang ?? ""} ${meta ?? ""}`);
  if (!fence) return undefined;
  const lines = OPTION_LINES.exec(value)![0];
  const code = value.slice(lines.length);
  // Code that was meant to be hidden must not be published because its option came too late.
  const late = code.split("\n").findIndex((line) => /^\s*(\/\/|#) ?\| *(echo|eval|include|output|label):/.test(line));
  if (late >= 0) {
    const line = place.line + lines.split("\n").length + late;
    throw errorAt({ ...place, line }, "Options begin with //| and must be the first lines of their block.");
  }
  const yaml = lines.replace(/^[ \t]*\/\/\| ?/gm, "");
  const start = { ...place, line: place.line + 1 };
  const both = [fenceSettings(fence[1]!, place), await readSettings(yaml, start, [...CAPTIONS, "fig-alt", "label"])];
  for (const settings of both) checkEach(settings, (setting) => check(setting, [...SHARED, ...OWN], "A block"));
  return { options: { ...both[0]!.values, ...both[1]!.values }, code: code.replace(/^\n+|\s+$/g, "") };
}
