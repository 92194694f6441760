import type { DataFrame } from "@ogive/data-frame";
import {
  vectorsOf,
  type NamedVector,
  numbersOf,
  tableOf,
  textVector,
  valuesOf,
  valueText,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { indexRange, listOfNames, quoted, showValue } from "@ogive/numeric/internal";
import { isFrame } from "../input/kinds.ts";

/** Any fit, by the field that is read. */
interface Fitted {
  readonly coefficients: DataFrame<{ estimate: number | null }>;
}

/** Several numbers: a record or a list of them, a fit, or a frame with a column `estimate`. */
export type SeveralFigures =
  Readonly<Record<string, number | null>> | ArrayLike<number | null> | Fitted | DataFrame<{ estimate: number | null }>;

/** What a statistic gave, with NaN for missing. */
export interface Figures {
  readonly kind: "a number" | "a record" | "a list" | "a frame" | "a fit";
  readonly terms: readonly string[];
  readonly values: Float64Array;
  /** The columns that name them in a table. */
  keys(): NamedVector[];
  readonly fit?: { readonly converged?: boolean; readonly n?: number; readonly omitted?: number };
}

const KINDS = "a number, a record or list of numbers, a fit, or a frame with a column estimate";

function named(kind: Figures["kind"], terms: string[], values: readonly unknown[]): Figures {
  const numbers = Float64Array.from(values, (value, j) => {
    if (typeof value === "number" || value === null) return value ?? NaN;
    throw new TypeError(`statistic must return ${KINDS}, but its ${quoted(terms[j]!)} is ${showValue(value)}.`);
  });
  return { kind, terms, values: numbers, keys: () => [["term", textVector(indexRange(0, terms.length), terms)]] };
}

/** The columns before `estimate` name its rows. */
function tabled(kind: Figures["kind"], frame: DataFrame): Figures {
  const table = tableOf(frame);
  const keys = [...vectorsOf(table)].slice(0, Math.max(0, frame.names.indexOf("estimate")));
  if (keys.length === 0) {
    throw new TypeError(
      `A frame from statistic needs a column "estimate" after those that name its rows, but has ${listOfNames(frame.names)}.`,
    );
  }
  const cells = keys.map(([, vector]) => valuesOf(vector).map((value) => valueText(value, vector.type)));
  const terms = Array.from({ length: table.nrow }, (_, row) => cells.map((texts) => texts[row]).join(":"));
  if (new Set(terms).size < terms.length)
    throw new TypeError('The columns before "estimate" must tell the rows from statistic apart.');
  return { kind, terms, values: numbersOf(vectorNamed(table, "estimate")), keys: () => keys };
}

export function readFigures(value: unknown): Figures {
  if (typeof value === "number" || value === null) return named("a number", [""], [value]);
  if (isFrame(value)) return tabled("a frame", value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = Array.from(value as unknown[]);
    return named("a list", [...items.keys()].map(String), items);
  }
  if (typeof value === "object") {
    if ("coefficients" in value && isFrame(value.coefficients))
      return { ...tabled("a fit", value.coefficients), fit: value as object };
    if ([Object.prototype, null].includes(Object.getPrototypeOf(value) as object))
      return named("a record", Object.keys(value), Object.values(value));
  }
  throw new TypeError(`statistic must return ${KINDS}, not ${showValue(value)}.`);
}
