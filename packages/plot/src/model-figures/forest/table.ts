import { AXES_OPTIONS, type AxesOptions } from "../../parts/options.ts";
import type { Factor } from "../../parts/variables.ts";

/** The options of every forest plot. `width` is that of the intervals' panel. */
export interface ForestStyleOptions extends Omit<AxesOptions, `y${string}` | "legend"> {
  /** Draws the exponentials, such as odds or hazard ratios, on a log axis. */
  exponentiate?: boolean;
  /** Where the line of no effect is: by default 0, or 1 for ratios. Null for none. */
  reference?: number | null;
  /** Whether to write the figures beside the intervals; true by default. */
  figures?: boolean;
  /** Whether to write the notes under the plot; true by default. */
  notes?: boolean;
  /** Whether to name any colours above the plot; true by default. */
  legend?: boolean;
}

export function forestOptions(...own: string[]): string[] {
  const shared = AXES_OPTIONS.filter((name) => !name.startsWith("y"));
  return [...own, "exponentiate", "reference", "figures", "notes", ...shared];
}

/** An estimate on the scale that is drawn, with NaN for what it lacks. */
export interface Interval {
  readonly kind: "estimate" | "reference" | "pooled" | "fitted" | "prediction";
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
  /** Its colour's level. */
  readonly series?: string | undefined;
  /** The area of its square is in proportion to this. */
  readonly weight?: number | undefined;
  /** One for each heading. */
  readonly cells: readonly string[];
}

/** A label, and the intervals beside it. A heading has none. */
export interface Line {
  readonly label: string;
  readonly indent: number;
  readonly bold?: boolean;
  /** Whether it begins a band of the table, so that a term's lines are shaded together. */
  readonly opens: boolean;
  readonly intervals: readonly Interval[];
}

/** What a forest plot shows, whatever it is of. */
export interface ForestTable {
  readonly description: string;
  /** Over the labels. */
  readonly stub: string;
  /** Over the columns of figures. */
  readonly headings: readonly string[];
  readonly lines: readonly Line[];
  readonly series?: (Pick<Factor, "title" | "levels"> & Partial<Pick<Factor, "type">>) | undefined;
  readonly axisTitle: string;
  readonly isRatio: boolean;
  readonly notes: readonly string[];
}
