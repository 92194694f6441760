import { lengthOf } from "@ogive/data-frame/internal";
import { checkSameLength, quoted } from "@ogive/numeric/internal";
import { levelLabels, readVector } from "../input/categories.ts";
import { isFrame } from "../input/kinds.ts";

/** The numbers of a table, and the names of its rows if it has any. */
export interface Labelled {
  readonly numbers: unknown;
  readonly labels: string[] | undefined;
}

/** Takes the option `labels`, which is a list or the name of a column that is then no variable. */
export function takeLabels(x: unknown, labels: unknown): Labelled {
  if (labels === undefined) return { numbers: x, labels };
  if (typeof labels === "string" && !isFrame(x))
    throw new TypeError(`labels can name a column, such as ${quoted(labels)}, only of a frame. Give a list.`);
  const named = typeof labels === "string" && isFrame(x);
  const vector = readVector(named ? x.col(labels) : labels, "labels");
  const texts = lengthOf(vector) > 0 ? levelLabels(vector).map((label) => label ?? "NA") : [];
  return { numbers: named ? x.drop(labels) : x, labels: texts };
}

/** A square matrix in a frame may have the names of its rows in a first column, as R's tables have here. */
export function takeRowNames(x: unknown): Labelled {
  if (!isFrame(x)) return { numbers: x, labels: undefined };
  const [first] = x.names;
  const hasNames = x.ncol === x.nrow + 1 && ["string", "categorical"].includes(x.col(first!).type);
  return hasNames ? takeLabels(x, first) : { numbers: x, labels: [...x.names] };
}

export function checkLabels(labels: readonly string[] | undefined, length: number): void {
  if (labels) checkSameLength(labels.length, length, "labels", "the points");
}
