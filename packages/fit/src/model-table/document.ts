import {
  decimalsFor,
  type Document,
  Footnotes,
  formatCount,
  formatFigure,
  formatForPaper,
  pValueClause,
  type RowStyle,
  type Span,
  table,
  type TableColumn,
  type View,
} from "@ogive/display/internal";
import type { Block } from "./blocks.ts";
import type { Findings, FitColumn } from "./findings.ts";
import type { FooterRow } from "./footer.ts";
import { NumberWriter, pValueText } from "./numbers.ts";
import type { Settings, Statistic } from "./options.ts";
import type { Entry, Section } from "./sections.ts";

/** What one column of coefficients has in a row. */
interface Texts {
  readonly estimate: string;
  readonly pValue?: string;
  /** In the rows beneath. */
  readonly stdError?: string;
  readonly statistic?: string;
}

interface Row {
  readonly label: string;
  readonly style?: RowStyle;
  readonly texts: readonly (Texts | undefined)[];
}

interface Context extends Findings {
  readonly view: View;
  readonly footnotes: Footnotes;
}

const BENEATH = ["stdError", "statistic"] as const;
const JOINT = "Wald test that all of the term's coefficients are 0.";
const BASELINE = "A baseline, not a ratio.";
const CONFOUNDED = "Cannot be told apart from what is not estimable, and so includes its effect.";

function entryTexts(
  entry: Entry,
  column: FitColumn,
  { condition, isBaseline }: Section,
  write: NumberWriter,
  context: Context,
): Texts {
  const { settings, figures, footnotes, view } = context;
  const shows = (statistic: Statistic): boolean => column.hasErrors && settings.statistics.includes(statistic);
  const { estimate, stdError, df, statistic, pValue, lower, upper, lack, isConfounded } = figures.get(entry)!;
  if (entry.kind === "reference") return { estimate: shows("confInt") ? `${estimate} (reference)` : "ref." };
  if (lack) return { estimate: view.missing + footnotes.mark(lack) };
  const p = pValueText(pValue, settings, view);
  const stars = "*".repeat(settings.stars.filter((level) => pValue < level).length);
  if (entry.kind === "joint") {
    const text = shows("pValue") ? `${Number(df.toFixed(1))} df` : pValueClause(p);
    return { estimate: text + stars + footnotes.mark(JOINT) + (condition ? footnotes.mark(condition) : ""), pValue: p };
  }
  const interval = shows("confInt") ? ` (${write.bound(lower)}, ${write.bound(upper)})` : "";
  const remarks = [isBaseline && column.ratio && BASELINE, isConfounded ? CONFOUNDED : condition];
  const marks = remarks.map((remark) => (remark ? footnotes.mark(remark) : "")).join("");
  return {
    estimate: write.estimate(estimate) + stars + interval + marks,
    pValue: p,
    ...(shows("stdError") && { stdError: `(${write.stdError(stdError)})` }),
    ...(shows("statistic") && { statistic: `[${write.statistic(statistic)}]` }),
  };
}

export function blockRows({ title, lines, sections }: Block, context: Context): Row[] {
  const { columns, figures, view } = context;
  const writers = columns.map(({ ratio }, c) => {
    const own = lines.flatMap(({ entries }) => (entries[c]?.kind === "coefficient" ? figures.get(entries[c])! : []));
    return new NumberWriter(own, ratio !== undefined, view);
  });
  const rows = lines.flatMap(({ label, entries }): Row[] => {
    const texts = entries.map((entry, c) => {
      const column = columns[c]!;
      return entry && entryTexts(entry, column, sections[c]!, writers[c]!, context);
    });
    const indent = label ? 1 : 0;
    const beneath = BENEATH.filter((name) => texts.some((each) => each?.[name])).map((name) => ({
      label: "",
      style: { indent, continues: true },
      texts: texts.map((each) => ({ estimate: each?.[name] ?? "" })),
    }));
    return [{ label: label || title, style: { indent }, texts }, ...beneath];
  });
  return lines[0]!.label ? [{ label: title, texts: [] }, ...rows] : rows;
}

/** A fit with several outcomes has its figures under the first. */
function footerRow({ name, label, decimals, values }: FooterRow, position: number, { columns, view }: Context): Row {
  const cells =
    decimals === 0
      ? view.cells(name, values, () => values.map(formatCount))
      : view.numbers(name, values, () =>
          values.map((value) => formatForPaper([value], decimals ?? decimalsFor(Math.abs(value) / 10, 2))[0]!),
        );
  const texts = columns.map(({ fit }, c) =>
    fit === columns[c - 1]?.fit || Number.isNaN(values[fit]) ? undefined : { estimate: cells[fit]! },
  );
  return { label, style: position === 0 ? { ruleAbove: true } : { continues: true }, texts };
}

function layoutNotes({ statistics, stars, method, exponentiate }: Settings): string[] {
  return [
    method === "profile" && "Intervals and p-values are from the profile likelihood.",
    statistics.includes("stdError") &&
      `Standard errors${exponentiate.some(Boolean) ? ", which for a ratio are of its logarithm," : ""} are in parentheses below the estimates.`,
    statistics.includes("statistic") && "Test statistics (t or z) are in brackets.",
    stars.length > 0 && `${stars.map((level, i) => `${"*".repeat(i + 1)} p < ${level}`).join(", ")}.`,
  ].filter((sentence) => sentence !== false);
}

export function modelTableDocument(findings: Findings, view: View): Document {
  const { settings, blocks, footer } = findings;
  const context = { ...findings, view, footnotes: new Footnotes() };
  const rows = [
    ...blocks.flatMap((block) => blockRows(block, context)),
    ...footer.map((row, i) => footerRow(row, i, context)),
  ];
  const columns: TableColumn[] = [{ heading: "", cells: rows.map(({ label }) => label) }];
  const spans: Span[] = [];
  const shows = (statistic: Statistic): boolean => settings.statistics.includes(statistic);
  const kinds = new Set(findings.columns.map(({ ratio }) => ratio));
  // A column of bare estimates needs no heading but its fit's name.
  const isBare = !shows("confInt") && !shows("pValue") && kinds.size === 1 && kinds.has(undefined);

  findings.columns.forEach(({ name, outcome, ratio, hasErrors }, c) => {
    const title = [name, outcome].filter(Boolean).join(": ");
    const columnOf = (heading: string, part: "estimate" | "pValue"): TableColumn => {
      return { heading, cells: rows.map(({ texts }) => texts[c]?.[part] ?? ""), align: "centered" };
    };
    const interval = hasErrors && shows("confInt") ? ` (${formatFigure(100 * settings.level, 6)}% CI)` : "";
    const own = [
      columnOf((isBare && title) || (ratio ?? "Estimate") + interval, "estimate"),
      ...(hasErrors && shows("pValue") ? [columnOf("p", "pValue")] : []),
    ];
    if (title && !isBare) spans.push({ text: title, start: columns.length, count: own.length });
    columns.push(...own);
  });
  const notes = [...findings.notes, ...layoutNotes(settings), ...context.footnotes.lines()];
  return [table(columns, { spans, rows: rows.map(({ style }) => style), notes, stub: 1, wraps: true, ruled: true })];
}
