import {
  canonicalNumber,
  isNumericType,
  isTextType,
  numbersOf,
  splitAmount,
  type CodeStorage,
  type DecimalMark,
  type Vector,
} from "@ogive/data-frame/internal";
import { kindOf } from "./kinds.ts";

const MARKS: readonly DecimalMark[] = [".", ","];

function numberIn(text: string, mark: DecimalMark): string | undefined {
  return canonicalNumber(splitAmount(text.trim()).number, mark);
}

/** A column's sum, gathered over one batch or many. Amounts that are text are summed under each decimal mark. */
export class ColumnSum {
  #count = 0;
  /** NaN under a mark that some cell doesn't allow. */
  readonly #sums = MARKS.map(() => ({ sum: 0, magnitude: 0 }));

  get isZero(): boolean {
    return this.#sums.some(({ sum }) => sum === 0);
  }

  add(vector: Vector): this {
    if (isTextType(vector.type)) this.#addTexts(vector.storage as CodeStorage);
    else if (isNumericType(vector.type)) this.#addNumbers(numbersOf(vector));
    return this;
  }

  /**
   * Whether `cell` states this sum; undefined if either is not a number. The terms and the total may each have been
   * rounded to the total's last decimal, and the errors of rounding grow as the root of the count.
   */
  isStatedBy(cell: string | null | undefined): boolean | undefined {
    const verdicts = this.#sums.flatMap(({ sum, magnitude }, i) => {
      const text = numberIn(cell ?? "", MARKS[i]!);
      if (this.#count === 0 || Number.isNaN(sum) || text === undefined || text === "NaN") return [];
      const decimals = /\.(\d+)$/.exec(text)?.[1]!.length;
      const rounding = decimals === undefined ? 0 : 0.5 * 10 ** -decimals * (1 + Math.sqrt(this.#count));
      return Math.abs(Number(text) - sum) <= rounding + 1e-11 * magnitude;
    });
    return verdicts.length === 0 ? undefined : verdicts.includes(true);
  }

  #addNumbers(values: Float64Array): void {
    let [sum, magnitude] = [0, 0];
    for (const value of values) {
      if (Number.isNaN(value)) continue;
      this.#count++;
      sum += value;
      magnitude += Math.abs(value);
    }
    for (const own of this.#sums) {
      own.sum += sum;
      own.magnitude += magnitude;
    }
  }

  #addTexts({ values: codes, dictionary }: CodeStorage): void {
    const isOpen = (): boolean => this.#sums.some(({ sum }) => !Number.isNaN(sum));
    if (!isOpen()) return;
    const counts = new Int32Array(dictionary.size);
    for (const code of codes) if (code >= 0) counts[code]!++;
    for (let code = 0; code < counts.length && isOpen(); code++) {
      const [count, text] = [counts[code]!, dictionary.get(code)];
      if (count === 0 || kindOf(text) === "absent") continue;
      this.#count += count;
      this.#sums.forEach((own, i) => {
        const value = count * Number(numberIn(text, MARKS[i]!));
        own.sum += value;
        own.magnitude += Math.abs(value);
      });
    }
  }
}
