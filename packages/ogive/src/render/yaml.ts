import { errorAt, type Place } from "@ogive/document/internal";
import type { Document } from "yaml";

/** Settings in YAML, each with the place of its line. */
export interface Settings {
  readonly values: Record<string, unknown>;
  placeOf(name: string): Place;
}

/** Text as it was written, where YAML would read `title: 1.10` as the number 1.1. */
function keepTexts(yaml: typeof import("yaml"), document: Document, names: readonly string[]): void {
  for (const name of names) {
    const node = document.get(name, true);
    if (yaml.isScalar(node) && typeof node.value === "number") node.value = node.source;
  }
}

/** Reads YAML whose first line is at `start`. The settings named in `texts` are never numbers. */
export async function readSettings(text: string, start: Required<Place>, texts: readonly string[]): Promise<Settings> {
  if (text.trim() === "") return { values: {}, placeOf: () => start };
  const yaml = await import("yaml");
  const lineCounter = new yaml.LineCounter();
  const document = yaml.parseDocument(text, { lineCounter, prettyErrors: false });
  const at = (offset = 0): Place => ({ ...start, line: start.line + lineCounter.linePos(offset).line - 1 });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw errorAt(at(fault.pos[0]), `${fault.message}. Put quotes around text with a colon or a backtick.`);
  const { contents } = document;
  if (contents !== null && !yaml.isMap(contents)) throw errorAt(start, "Write each setting as name: value.");
  // `caption: Site #2` would lose its end without a word.
  for (const name of texts) {
    const node = document.get(name, true);
    if (yaml.isScalar(node) && node.type === "PLAIN" && /^\S/.test(node.comment ?? ""))
      throw errorAt(at(node.range?.[0]), `A # begins a comment here. Put quotes around the ${name}.`);
  }
  keepTexts(yaml, document, texts);
  // So would a code such as 007 its zeros, and a long one its last digits.
  yaml.visit(document, {
    Scalar(_key, { value, source = "", range }) {
      if (typeof value !== "number" || !/^\d+$/.test(source) || String(value) === source) return;
      throw errorAt(
        at(range?.[0]),
        `${source} would be read as the number ${value}. Put quotes around it to keep it as text.`,
      );
    },
  });
  return {
    values: (document.toJS() ?? {}) as Record<string, unknown>,
    placeOf: (name) => at(contents?.items.find(({ key }) => String(key) === name)?.key.range[0]),
  };
}

/** Runs a check of each setting, and gives a failure that setting's place. */
export function checkEach({ values, placeOf }: Settings, check: (setting: Record<string, unknown>) => void): void {
  for (const [name, value] of Object.entries(values)) {
    try {
      check({ [name]: value });
    } catch (cause) {
      throw errorAt(placeOf(name), cause);
    }
  }
}
