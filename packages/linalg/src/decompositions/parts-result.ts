import type { ComplexArray, NdArray } from "@ogive/aops";
import { arrayDocument, toView } from "@ogive/aops/internal";
import type { Shown } from "@ogive/display";
import { type Document, facts, heading, type View, withForms } from "@ogive/display/internal";
import { jsonNumber } from "@ogive/numeric/internal";

type Part = NdArray | ComplexArray | number;

/** The forms of a result that is made of named arrays and numbers. */
export interface PartsResult extends Shown {
  /** The parts by name, with arrays as nested lists. */
  toJSON(): Record<string, unknown>;
}

function partsDocument(title: string, parts: Record<string, Part>, view: View): Document {
  const entries = Object.entries(parts);
  return [
    heading(title),
    ...entries.flatMap(([name, part]) => {
      if (typeof part === "number") return [];
      return [heading(name), ...arrayDocument(toView(part), view).map((block) => ({ ...block, tight: true }))];
    }),
    facts(entries.flatMap(([name, part]) => (typeof part === "number" ? [[name, view.number(name, part)]] : []))),
  ];
}

function toJSON(this: Record<string, Part>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(this).map(([name, part]) => [name, typeof part === "number" ? jsonNumber(part) : part.toJSON()]),
  );
}

/** The same record with every form. It still spreads and compares as its parts alone. */
export function partsResult<Parts extends Record<string, Part>>(title: string, parts: Parts): Parts & PartsResult {
  const shown = withForms(parts, (self, view) => partsDocument(title, self, view));
  return Object.defineProperty(shown, "toJSON", { value: toJSON }) as Parts & PartsResult;
}
