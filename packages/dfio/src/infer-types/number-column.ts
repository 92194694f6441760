import type { ColumnType } from "@ogive/data-frame";
import {
  canonicalNumber,
  cast,
  floatVector,
  neededValidity,
  splitAmount,
  wholeVector,
  type DecimalMark,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { misfitError } from "./misfit-error.ts";
import type { NumberSurvey } from "./number-survey.ts";
import { isWholeText, losesDigits } from "./number-text.ts";
import { firstMisfit, spread, validRows, type TextCells, type Typing } from "./text-cells.ts";

const LONGEST_INT64 = "-9223372036854775808".length;

function toInt64(canonical: string): bigint | undefined {
  const exact = isWholeText(canonical) && canonical.replace(/^[+-]?0*/, "").length <= LONGEST_INT64;
  if (!exact && !Number.isSafeInteger(Number(canonical))) return undefined;
  const value = BigInt(exact ? canonical : Number(canonical));
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

/** The numbers of a column that has passed its survey, or undefined if they are better kept as text. */
export function numberColumn(
  cells: TextCells,
  wanted: ColumnType | undefined,
  survey: NumberSurvey,
  mark: DecimalMark,
  typing: Typing,
): Vector | undefined {
  const mayBeAmounts = (wanted !== undefined && !typing.inherited) || Boolean(survey.unit);
  const canonical = (text: string): string =>
    canonicalNumber(mayBeAmounts ? splitAmount(text).number : text, mark, typing.thousands)!;
  const byCode = new Float64Array(cells.size).fill(NaN);
  let whole = true as boolean;
  let safe = true as boolean;
  let rounded = false as boolean;
  const notInteger = firstMisfit(cells, typing, (text, code) => {
    const spelled = canonical(text);
    if (spelled === "NaN") return true;
    byCode[code] = Number(spelled);
    whole &&= isWholeText(spelled);
    safe &&= Number.isSafeInteger(byCode[code]);
    rounded ||= !safe && losesDigits(spelled);
    return safe || wanted !== "integer";
  });
  if (notInteger >= 0) throw misfitError(cells, notInteger, "integer", typing);

  // R writes the id 100000 as 1e+05, which must not round the long ids beside it.
  if (rounded) whole ||= byCode.every((value) => Number.isInteger(value) || Number.isNaN(value));
  const type = wanted ?? (!whole ? "float64" : safe ? "integer" : "bigint");
  let vector: Vector;
  if (type === "bigint") {
    const exact = new BigInt64Array(cells.size);
    const tooLarge = firstMisfit(cells, typing, (text, code) => {
      const value = Number.isNaN(byCode[code]) ? 0n : toInt64(canonical(text));
      if (value !== undefined) exact[code] = value;
      return value !== undefined;
    });
    if (tooLarge >= 0 && wanted) throw misfitError(cells, tooLarge, type, typing);
    if (tooLarge >= 0) {
      const text = cells.textAt(tooLarge);
      const reason = `${quoted(text)} ${isWholeText(canonical(text.trim())) ? "does not fit in 64 bits" : "lacks its last digits"}`;
      const message = `Column ${typing.label} stays text: ${reason}. Give it "float64" in types to round such numbers.`;
      typing.warn("integer-overflow", message, cells.codes.indexOf(tooLarge));
      return undefined;
    }
    const values = new BigInt64Array(cells.codes.length);
    cells.codes.forEach((code, row) => code >= 0 && (values[row] = exact[code]!));
    vector = { type, storage: { layout: "int64", values, valid: neededValidity(validRows(byCode, cells.codes)) } };
  } else {
    const values = spread(byCode, cells.codes);
    vector = type === "integer" ? wholeVector(values) : cast(floatVector(values), type);
  }
  return survey.unit ? { ...vector, unit: survey.unit } : vector;
}
