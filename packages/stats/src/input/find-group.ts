import { valueText, type Vector } from "@ogive/data-frame/internal";
import { didYouMean, quoted, showValue } from "@ogive/numeric/internal";

/** One value of a column, such as the group to compare with. A value label stands for its code. */
export type GroupValue = string | number | bigint | boolean | Date;

const MOST_LISTED = 12;

/** The position among `labels` of the value that the option `name` gives. `column` is what they are the values of. */
export function findGroup(
  labels: readonly string[],
  wanted: unknown,
  name: string,
  column?: Pick<Vector, "type" | "valueLabels">,
): number {
  if (wanted === null || (typeof wanted === "object" && !(wanted instanceof Date)))
    throw new TypeError(`${name} must be one value, not ${showValue(wanted)}.`);
  const choices = labels.slice(0, MOST_LISTED).map(quoted).join(", ") + (labels.length > MOST_LISTED ? ", …" : "");
  // Samples in a list are labelled from 1 and indexed from 0, so a number could mean either.
  if (!column && typeof wanted !== "string")
    throw new TypeError(`${name} must be a sample's label as text (${choices}), not ${showValue(wanted)}.`);
  const text = valueText(wanted, column?.type);
  const code = [...(column?.valueLabels ?? [])].find(([, label]) => label === wanted)?.[0];
  const position = labels.indexOf(labels.includes(text) || code === undefined ? text : valueText(code, column?.type));
  if (position >= 0) return position;
  throw new RangeError(`${name} must be one of ${choices}, not ${showValue(wanted)}.${didYouMean(text, labels)}`);
}
