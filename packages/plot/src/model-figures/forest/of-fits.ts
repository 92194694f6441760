import { formatCount } from "@ogive/display/internal";
import type { ModelFit, ModelTableOptions } from "@ogive/fit";
import { type EstimateCell, estimateRows, formulaOf } from "@ogive/fit/internal";
import { checkBoolean, checkOptions } from "@ogive/numeric/internal";
import type { RowOrder } from "./sort.ts";
import { forestOptions, type ForestStyleOptions, type ForestTable, type Line } from "./table.ts";
import { intervalName } from "../interval-name.ts";

/** The options of {@link forest} for fits. Those that it shares with `modelTable` mean the same. */
export interface ForestOptions
  extends ForestStyleOptions, Pick<ModelTableOptions, "terms" | "termLabels" | "level" | "method"> {
  /** The order of the studies of a meta-analysis. */
  sort?: RowOrder;
}

const FIT_OPTIONS = ["terms", "termLabels", "level", "method"] as const;

/** A section for each level of a multinomial response, and in each line an interval for each fit. */
export function tableOfFits(fits: ReadonlyMap<string, ModelFit>, options: ForestOptions): ForestTable {
  checkOptions(options, forestOptions(...FIT_OPTIONS), "forest");
  const exponentiate = checkBoolean(options.exponentiate ?? false, "exponentiate");
  const own = Object.fromEntries([...FIT_OPTIONS, "onWarning" as const].map((name) => [name, options[name]]));
  const { columns, blocks, notes, footnotes } = estimateRows(fits, { ...own, exponentiate });
  const isSeveral = fits.size > 1;
  const intervalOf = ({ kind, estimate, lower, upper, text, pValueText }: EstimateCell, c: number) => ({
    kind: kind === "reference" ? kind : ("estimate" as const),
    ...{ estimate, lower, upper },
    series: isSeveral ? columns[c]!.name : undefined,
    cells: [text, pValueText],
  });
  const lines = [...new Set(columns.map(({ outcome }) => outcome))].flatMap((outcome): Line[] => {
    const indent = outcome === undefined ? 0 : 1;
    const terms = blocks.flatMap(({ title, lines }): Line[] => {
      const drawn = lines.flatMap(({ label, cells }): Line[] => {
        const intervals = cells.flatMap((cell, c) =>
          cell && columns[c]!.outcome === outcome ? intervalOf(cell, c) : [],
        );
        const line = { label: label || title, indent: indent + (label ? 1 : 0), opens: !label, intervals };
        return intervals.length > 0 ? [line] : [];
      });
      return drawn.length === 0 || drawn[0]!.opens
        ? drawn
        : [{ label: title, indent, opens: true, intervals: [] }, ...drawn];
    });
    return outcome === undefined
      ? terms
      : [{ label: outcome, indent: 0, bold: true, opens: true, intervals: [] }, ...terms];
  });
  if (lines.length === 0) throw new RangeError("forest has nothing to draw: there are no coefficients.");

  const name = [...new Set(columns.map(({ ratio }) => ratio ?? "Estimate"))].join(" or ");
  const hasErrors = columns.some((column) => column.hasErrors);
  const title = hasErrors ? `${name} (${intervalName(options.level ?? 0.95)})` : name;
  const sizes = Array.from(fits, ([name, { n }]) => `${isSeveral ? `${name}: ` : ""}n = ${formatCount(n)}.`);
  const method = options.method === "profile" ? ["Intervals and p-values are from the profile likelihood."] : [];
  const subjects = Array.from(fits.values(), ({ estimation }) => formulaOf(estimation) ?? estimation.model);
  return {
    description: `Forest plot of ${subjects.join("; ")}.`,
    stub: "",
    headings: hasErrors ? [title, "p"] : [title],
    lines,
    series: isSeveral ? { title: "", levels: [...fits.keys()] } : undefined,
    axisTitle: title,
    isRatio: exponentiate,
    notes: [[...sizes, ...notes, ...method].join(" "), ...footnotes],
  };
}
