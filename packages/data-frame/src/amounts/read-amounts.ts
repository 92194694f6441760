import { fromValues } from "../column/from-values.ts";
import { cast } from "../column/cast.ts";
import { DEFAULT_MISSING, refuseInvalid, type InvalidOptions } from "../column/invalid.ts";
import type { CodeStorage } from "../column/storage.ts";
import { take, withoutUnusedCodes } from "../column/take.ts";
import { quoted } from "../column/value-text.ts";
import type { Vector } from "../column/vector.ts";
import { canonicalNumber, type DecimalMark } from "./number-text.ts";
import { splitAmount } from "./split-amount.ts";
import { TypedUnit } from "./typed-unit.ts";

/** The options of `toNumber`. */
export interface AmountOptions extends InvalidOptions {
  /** The decimal mark. Default: a point, unless the values show that it is a comma. */
  readonly decimal?: DecimalMark | undefined;
  /** The separator of thousands, or `""` for none. Default: any usual one. */
  readonly thousands?: string | undefined;
}

/** The mark that makes numbers of the texts that only one mark can. */
function decimalMarkOf(numbers: readonly string[], thousands: string | undefined): DecimalMark {
  const needs = (mark: DecimalMark, other: DecimalMark) =>
    numbers.find((text) => canonicalNumber(text, mark, thousands) && !canonicalNumber(text, other, thousands));
  const comma = needs(",", ".");
  if (comma === undefined) return ".";
  const point = needs(".", ",");
  if (point === undefined) return ",";
  throw new TypeError(
    `toNumber found a decimal point in ${quoted(point)} and a decimal comma in ${quoted(comma)}. Correct the text, or pass { decimal }.`,
  );
}

/** The numbers that a column of text spells, with the one unit that is typed beside them. */
export function readAmounts(vector: Vector, { decimal, thousands, invalid }: AmountOptions): Vector {
  const { values, dictionary } = withoutUnusedCodes(cast(vector, "string").storage as CodeStorage);
  const texts = dictionary.toArray().map((text) => text.trim());
  const amounts = texts.map(splitAmount);
  const mark =
    decimal ??
    decimalMarkOf(
      amounts.map(({ number }) => number),
      thousands,
    );
  const typed = new TypedUnit(undefined);
  const unreadable: string[] = [];
  const numbers = texts.map((text, code) => {
    if (text === "" || DEFAULT_MISSING.includes(text)) return null;
    const { number, unit } = amounts[code]!;
    const spelled = canonicalNumber(number, mark, thousands);
    const value = Number(spelled);
    // A problem that a value has by itself, as the K of 1.2K is, may become missing. A clash between two may not.
    if (spelled === undefined || new TypedUnit(undefined).add(text, value, unit)) return (unreadable.push(text), null);
    const clash = typed.add(text, value, unit);
    if (clash) throw new TypeError(`toNumber cannot read ${quoted(text)}: ${clash}.`);
    return value;
  });
  refuseInvalid(unreadable, "a number", invalid);
  return { ...take(fromValues(numbers, "float64"), values), unit: typed.unit ?? undefined };
}
