import { checkBoolean, checkInteger, checkString, didYouMean, quoted, showValue } from "@ogive/numeric/internal";
import { formatColumn, roundColumn } from "../numbers/column.ts";
import { formatFigure } from "../numbers/notation.ts";
import { formatPValue } from "../numbers/p-value.ts";
import { terminalWidth } from "../text/width.ts";
import type { Cell } from "./blocks.ts";
import { checkDecimals, type Formatter, formatterOf } from "./column-format.ts";
import type { TextOptions } from "./options.ts";

export type Form = "text" | "html" | "markdown" | "latex";

/** Tables of results call their p-values `pValue`, `correctedPValue` and so on. */
const P_VALUE = /^pValue$|PValue$/;

function byColumn<T>(option: unknown, name: string, read: (setting: unknown, column: string) => T): Map<string, T> {
  if (typeof option !== "object" || option === null || Symbol.iterator in option)
    throw new TypeError(`${name} must be an object with a key for each column, not ${showValue(option)}.`);
  const given = Object.entries(option).filter(([, setting]) => setting !== undefined);
  return new Map(given.map(([column, setting]) => [column, read(setting, column)]));
}

function isMissing(value: unknown): boolean {
  return value === null || value === undefined || Number.isNaN(value);
}

/** How a result was asked to show itself. Its numbers go through here by name, so that `digits` and `format` reach them. */
export class View<Options = unknown> {
  readonly form: Form;
  /** Whether a long result should show only its beginning, as in a terminal or a notebook. */
  readonly brief: boolean;
  /** Infinite, except in text. */
  readonly width: number;
  readonly labels: boolean;
  readonly missing: string;
  /** As the user gave them. The result checks the values of those that are its own. */
  readonly options: TextOptions & Partial<Options>;
  readonly #digits: number | Map<string, number> | undefined;
  readonly #formats: Map<string, Formatter>;
  readonly #names = new Set<string>();

  constructor(form: Form, options: object, brief?: boolean) {
    this.options = options as typeof this.options;
    const {
      digits,
      format = {},
      missing = "NA",
      labels = false,
      whole = false,
      width = terminalWidth(),
    } = options as TextOptions;
    this.form = form;
    this.brief = brief ?? (form === "text" && !checkBoolean(whole, "whole"));
    checkInteger(width, "width", { min: 1, infinite: true });
    this.width = form === "text" ? width : Infinity;
    this.labels = checkBoolean(labels, "labels");
    this.missing = checkString(missing, "missing");
    const places = (setting: unknown): number => checkDecimals(setting, "digits");
    if (digits !== undefined)
      this.#digits = typeof digits === "object" ? byColumn(digits, "digits", places) : places(digits);
    this.#formats = byColumn(format, "format", formatterOf);
  }

  /** The decimal places that were asked for in a column of floats. */
  #digitsOf(name: string): number | undefined {
    return typeof this.#digits === "object" ? this.#digits.get(name) : this.#digits;
  }

  /** `name` if the options give that column a setting, and otherwise `shared`, by which they can name it with its kin. */
  nameOr(name: string, shared: string): string {
    this.#names.add(name).add(shared);
    return this.#formats.has(name) || (typeof this.#digits === "object" && this.#digits.has(name)) ? name : shared;
  }

  /** The cells of a column that `digits` leaves alone, such as counts or text: by its `format`, or else as `usual`. */
  cells<T>(name: string, values: readonly T[], usual: (values: readonly T[]) => readonly Cell[]): readonly Cell[] {
    this.#names.add(name);
    const formatter = this.#formats.get(name);
    return formatter ? values.map((value) => (isMissing(value) ? null : formatter(value))) : usual(values);
  }

  /** The cells of a column of floats: by its `format`, or by `digits`, or else as `usual`. */
  numbers<T extends number | null>(
    name: string,
    values: readonly T[],
    usual: (values: readonly T[]) => readonly Cell[] = formatColumn,
  ): readonly Cell[] {
    const digits = this.#digitsOf(name);
    return this.cells(name, values, () => {
      if (digits === undefined) return usual(values);
      if (!P_VALUE.test(name)) return roundColumn(values, digits);
      return values.map((p) => (isMissing(p) ? null : formatPValue(p!, digits)));
    });
  }

  /** One float, for a sentence or a list of facts. By default it has five digits. */
  number(name: string, value: number, usual: (value: number) => Cell = () => formatFigure(value, 5)): string {
    return this.numbers(name, [value], () => [usual(value)])[0] ?? this.missing;
  }

  /** Throws if `digits` or `format` names a column that was neither written nor is among the `hidden`. */
  checkNames(hidden: Iterable<string> = []): void {
    const known = new Set([...this.#names, ...hidden]);
    for (const name of [...this.#formats.keys(), ...(typeof this.#digits === "object" ? this.#digits.keys() : [])]) {
      if (known.has(name)) continue;
      const listing = known.size > 0 ? ` The columns are ${[...known].slice(0, 20).map(quoted).join(", ")}.` : "";
      throw new RangeError(`No column ${quoted(name)}.${didYouMean(name, known) || listing}`);
    }
  }
}
