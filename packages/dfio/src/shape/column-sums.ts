import { isNumericType, numbersOf, type Vector } from "@ogive/data-frame/internal";
import { canonicalNumber, type DecimalMark } from "../typing/number-text.ts";

/** A column's sum, gathered over one batch or many. */
export class ColumnSum {
  #count = 0;
  #sum = 0;
  #magnitude = 0;

  add(vector: Vector): this {
    if (!isNumericType(vector.type)) return this;
    for (const value of numbersOf(vector)) {
      if (Number.isNaN(value)) continue;
      this.#count++;
      this.#sum += value;
      this.#magnitude += Math.abs(value);
    }
    return this;
  }

  /**
   * Whether `cell` states this sum; undefined if either is not a number. The terms and the total may each have been
   * rounded to the total's last decimal, and the errors of rounding grow as the root of the count.
   */
  isStatedBy(cell: string | null | undefined): boolean | undefined {
    const readings = ([".", ","] as DecimalMark[]).flatMap((mark) => canonicalNumber(cell?.trim() ?? "", mark) ?? []);
    if (this.#count === 0 || readings.length === 0 || readings[0] === "NaN") return undefined;
    return readings.some((text) => {
      const decimals = /\.(\d+)$/.exec(text)?.[1]!.length;
      const rounding = decimals === undefined ? 0 : 0.5 * 10 ** -decimals * (1 + Math.sqrt(this.#count));
      return Math.abs(Number(text) - this.#sum) <= rounding + 1e-11 * this.#magnitude;
    });
  }
}

/** Whether the numbers among `cells` are the sums of their columns. */
export function statesSums(cells: readonly (string | null)[], sums: ReadonlyMap<number, ColumnSum>): boolean {
  const verdicts = [...sums].map(([column, sum]) => sum.isStatedBy(cells[column]));
  return verdicts.includes(true) && !verdicts.includes(false);
}
