import { facts, formatCount, heading } from "@ogive/display/internal";
import { formatNumber } from "@ogive/numeric/internal";
import { handingOutCopies } from "../../print/copies.ts";
import { asResult, type Forms } from "../../print/result.ts";

/** What every power calculation gives. */
export interface PowerResult extends Forms {
  readonly method: string;
  /** The name of the quantity that was found. */
  readonly solvedFor: string;
  /** The size of each group (of the first, if they differ), or the number of pairs. It is not rounded. */
  readonly n: number;
  readonly alpha: number;
  readonly power: number;
  /** How many to recruit for each group: `n` rounded up. */
  readonly sizes: number[];
  /** The sum of `sizes`. */
  readonly total: number;
}

interface About {
  method: string;
  solvedFor: string;
  /** What the size of one sample counts. */
  noun?: string;
  /** What a one-sided alternative says. */
  claim?: string | undefined;
}

/** A size that rounding error has left just above a whole number needs no further case. */
function roundedUp(size: number): number {
  return Math.ceil(size - Math.min(1e-3, 1e-10 * size));
}

function sampleLine(sizes: number[], total: number, noun: string): string {
  if (sizes.length === 1) return `${formatCount(total)} ${noun}`;
  const each = sizes.every((size) => size === sizes[0])
    ? `${formatCount(sizes[0]!)} in each of ${sizes.length} groups`
    : sizes.map(formatCount).join(" and ");
  return `${each}, ${formatCount(total)} in all`;
}

export function powerResult<Figures extends Record<string, number | string>>(
  { method, solvedFor, noun = "observations", claim }: About,
  figures: Figures,
  exactSizes: number[],
): Figures & Omit<PowerResult, "n" | "alpha" | "power"> {
  const sizes = exactSizes.map(roundedUp);
  const total = sizes.reduce((a, b) => a + b);
  return handingOutCopies(
    asResult({ method, solvedFor, ...figures, sizes: [...sizes], total }, (_, view) => {
      const rows = Object.entries(figures).map(([name, value]): [string, string] => {
        const digits = (figure: number): number => Math.max(5, Math.ceil(Math.log10(Math.abs(figure))) + 1);
        const text =
          typeof value === "string"
            ? value
            : view.number(name, value, () => formatNumber(value, Math.min(17, digits(value))));
        const note = name === solvedFor ? "found" : name === "alternative" && claim;
        return [name, note ? `${text} (${note})` : text];
      });
      return [heading(method), facts([...rows, ["sample", sampleLine(sizes, total, noun)]], { indent: 2 })];
    }),
  );
}
