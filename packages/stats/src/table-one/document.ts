import { isTemporalType } from "@ogive/data-frame/internal";
import {
  type Cell,
  counted,
  type Document,
  Footnotes,
  formatCount,
  formatFixed,
  formatPaperPValue,
  type RowStyle,
  table,
  type TableColumn,
  type View,
} from "@ogive/display/internal";
import { countCells, measureCells, timeCells, weightTexts } from "./cells.ts";
import type { Described, Wanted } from "./describe.ts";
import type { Group, Grouping } from "./groups.ts";
import { levelText } from "./levels.ts";
import type { Outcome } from "./tests.ts";

/** All that the table shows. It holds none of the data. */
export interface Findings extends Wanted, Pick<Grouping, "by" | "hasReference" | "leftOut"> {
  readonly byName: string | undefined;
  /** `weight` is the sum of the probability weights, if there are any. */
  readonly groups: readonly (Omit<Group, "rows"> & { readonly n: number; readonly weight: number | undefined })[];
  readonly variables: readonly Described[];
}

interface Row {
  readonly label: string;
  /** One for each group, or none in a row that only names a variable. */
  readonly cells: readonly Cell[];
  readonly style?: RowStyle;
  /** Set in the row that has a variable's comparisons. */
  readonly variable?: Described;
}

const SUMMARIES = { mean: "mean (SD)", median: "median [Q1, Q3]", levels: "n (%)", boolean: "n (%)" };
const INDENTED = { indent: 1 };

export function tableOneDocument(findings: Findings, view: View): Document {
  const { by, byName, groups, variables, tests, smd } = findings;
  const usesLabels = view.options.labels !== false;
  const weights = groups.flatMap(({ weight }) => weight ?? []);
  const writeCounts = (counts: number[]): readonly Cell[] =>
    weights.length > 0
      ? weightTexts(counts, Math.min(...weights), view)
      : view.cells("count", counts, () => counts.map(formatCount));
  const rows: Row[] = [
    { label: "n", cells: groups.map(({ n }) => formatCount(n)) },
    ...(weights.length > 0 ? [{ label: "Sum of weights", cells: writeCounts(weights) }] : []),
    ...variables.flatMap((variable) =>
      rowsOf(variable, usesLabels ? variable.title : variable.name, writeCounts, view),
    ),
  ];

  const columns: TableColumn[] = [
    { heading: "Characteristic", cells: rows.map(({ label }) => label) },
    ...groups.map(({ label }, g): TableColumn => {
      const cells = rows.map(({ cells }) => (cells.length > 0 ? (cells[g] as Cell) : ""));
      return { heading: levelText(label), cells, align: "centered" };
    }),
  ];
  const tested = tests ? testColumn(rows, view) : undefined;
  if (tested) columns.push(tested.column);
  if (smd) {
    const write = ({ smd }: Described): Cell =>
      view.numbers("smd", [smd], () => [Number.isNaN(smd) ? null : formatFixed(smd, 3)])[0] as Cell;
    columns.push({
      heading: "SMD",
      cells: rows.map(({ variable }) => (variable ? write(variable) : "")),
      align: "centered",
    });
  }
  const start = 1 + groups.findIndex(({ role }) => role !== "overall");
  const spans = by === undefined ? [] : [{ text: usesLabels ? by : byName!, start, count: groups.length + 1 - start }];
  const notes = [...rowNotes(findings), ...(smd ? [smdNote(findings)] : []), ...(tested?.notes ?? [])];
  return [table(columns, { spans, rows: rows.map(({ style }) => style), notes, stub: 1, wraps: true, ruled: true })];
}

function rowsOf(
  variable: Described,
  title: string,
  writeCounts: (counts: number[]) => readonly Cell[],
  view: View,
): Row[] {
  const first = { label: `${title}, ${SUMMARIES[variable.kind]}`, variable };
  const missing = variable.figures.map(({ missing }) => missing);
  const last = missing.some(Boolean) ? [{ label: "Missing", cells: missing.map(formatCount), style: INDENTED }] : [];
  if (!("labels" in variable)) {
    if (!isTemporalType(variable.type)) return [{ ...first, cells: measureCells(variable, view) }, ...last];
    // Three dates side by side would double the width of every column.
    const [q1, median, q3] = timeCells(variable, view);
    const quartiles = Object.entries({ Q1: q1, Q3: q3 }).map(([label, cells]) => ({ label, cells, style: INDENTED }));
    return [{ label: `${title}, median`, variable, cells: median }, ...quartiles, ...last];
  }
  const cellsOf = (level: number): Cell[] => countCells(variable.figures, level, writeCounts, view);
  if (variable.kind === "boolean") return [{ ...first, cells: cellsOf(1) }, ...last];
  const levels = variable.labels.map((label, level) => ({
    label: label === "Missing" && last.length > 0 ? `"${label}"` : levelText(label),
    cells: cellsOf(level),
    style: INDENTED,
  }));
  return [{ ...first, cells: [] }, ...levels, ...last];
}

function sentenceOf(outcome: Outcome): string {
  return "test" in outcome ? `${outcome.test}.` : `No test, since ${outcome.reason}.`;
}

/** Each p-value has the letter of its test, unless one test gave them all. */
function testColumn(rows: readonly Row[], view: View): { column: TableColumn; notes: string[] } {
  const outcomes = rows.map(({ variable }) => variable?.outcome);
  const sentences = new Set(outcomes.flatMap((outcome) => (outcome ? sentenceOf(outcome) : [])));
  const footnotes = new Footnotes();
  const cells = outcomes.map((outcome) => {
    if (!outcome) return "";
    const pValue = "pValue" in outcome ? outcome.pValue : NaN;
    const text = view.number("pValue", pValue, formatPaperPValue);
    return sentences.size > 1 ? text + footnotes.mark(sentenceOf(outcome)) : text;
  });
  const notes = sentences.size > 1 ? footnotes.lines() : [...sentences].map((sentence) => `p: ${sentence}`);
  return { column: { heading: "p", cells, align: "centered" }, notes };
}

function rowNotes({ by, groups, variables, leftOut, tests, smd }: Findings): string[] {
  const hasGaps = ({ figures }: Described): boolean => figures.some(({ missing }) => missing > 0);
  const reasons = [
    [leftOut.noGroup, `with no value of ${by}`],
    [leftOut.noWeight, "with no weight"],
    [leftOut.zeroWeight, "of weight zero"],
  ] as const;
  const sentences = [
    ...reasons.map(
      ([count, why]) => count > 0 && `${counted(count, "row")} ${why} ${count > 1 ? "are" : "is"} left out.`,
    ),
    (tests || smd) &&
      groups.some(({ role }) => role === "missing") &&
      `Rows with no value of ${by} are in no comparison.`,
    groups[0]!.weight !== undefined &&
      `Figures are weighted, except for n${variables.some(hasGaps) ? " and missing counts" : ""}.`,
    variables.some((variable) => "labels" in variable && hasGaps(variable)) &&
      "Percentages are of the rows that have a value.",
  ].filter(Boolean);
  return sentences.length > 0 ? [sentences.join(" ")] : [];
}

function smdNote({ groups, variables, hasReference }: Findings): string {
  const [first, ...others] = groups.filter(({ role }) => role === "group").map(({ label }) => levelText(label));
  if (!hasReference || others.length > 1) {
    const pairs = hasReference
      ? ` from ${first}, averaged over the other groups`
      : ", averaged over all pairs of groups";
    return `SMD: absolute standardised mean difference${others.length > 1 ? pairs : ""}.`;
  }
  const hasLevels = variables.some(({ kind }) => kind === "levels");
  const levels = hasLevels ? " For two levels it is that of the second, and for more it has no sign." : "";
  return `SMD: standardised mean difference, ${others[0]} less ${first}.${levels}`;
}
