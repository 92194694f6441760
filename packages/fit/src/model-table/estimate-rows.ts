import { Footnotes, View } from "@ogive/display/internal";
import type { ModelFit } from "../result/model-fit.ts";
import { blockRows } from "./document.ts";
import type { Figures } from "./figures.ts";
import { findingsOf, type FitColumn } from "./findings.ts";
import { type ModelTableOptions, settingsOf } from "./options.ts";
import type { Entry } from "./sections.ts";

/** One of a table's cells, as numbers and in words. */
export interface EstimateCell extends Figures {
  readonly kind: Entry["kind"];
  readonly text: string;
  readonly pValueText: string;
}

/** What `modelTable` would show, for a chart to draw. */
export interface EstimateRows {
  readonly columns: readonly FitColumn[];
  readonly blocks: readonly {
    readonly title: string;
    /** A line has a cell for each column that has its coefficient. Its label is empty if it is the block's only one. */
    readonly lines: readonly { readonly label: string; readonly cells: readonly (EstimateCell | undefined)[] }[];
  }[];
  readonly notes: readonly string[];
  readonly footnotes: readonly string[];
}

/** An intercept is no effect, and would stretch the axis, so it is left out unless `terms` names it or it is alone. */
export function estimateRows(fits: ReadonlyMap<string, ModelFit>, options: ModelTableOptions): EstimateRows {
  const findings = findingsOf(fits, settingsOf({ ...options, figures: [] }, fits.size), options);
  const context = { ...findings, view: new View("html", {}), footnotes: new Footnotes() };
  const effects = findings.blocks.filter(({ sections }) => sections.some((section) => section && section.degree > 0));
  const blocks = (options.terms !== undefined || effects.length === 0 ? findings.blocks : effects).map((block) => {
    const rows = blockRows(block, context).slice(-block.lines.length);
    const lines = block.lines.map(({ label, entries }, i) => ({
      label,
      cells: entries.map((entry, c) => {
        const { estimate: text = "", pValue: pValueText = "" } = rows[i]!.texts[c] ?? {};
        return entry && { ...findings.figures.get(entry)!, kind: entry.kind, text, pValueText };
      }),
    }));
    return { title: block.title, lines };
  });
  return { columns: findings.columns, blocks, notes: findings.notes, footnotes: context.footnotes.lines() };
}
