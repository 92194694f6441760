import type { DataFrame } from "@ogive/data-frame";
import { resultFrame } from "../inference/result-frame.ts";
import type { Figures } from "./figures.ts";
import type { Findings } from "./findings.ts";

/** The figures of one fit in one row of a {@link modelTable}. */
export type ModelTableRow = {
  model: string;
  /** The level of the response, if any fit has a set of coefficients for each. It is empty for the others. */
  level?: string;
  /** The name of the coefficient, or of the term that is tested jointly. */
  term: string;
  /** The row's words. */
  label: string;
  kind: "coefficient" | "reference" | "joint";
  estimate: number | null;
  stdError: number | null;
  /** Those of a t statistic, or the number of coefficients in a joint test. */
  df: number | null;
  statistic: number | null;
  pValue: number | null;
  lower: number | null;
  upper: number | null;
};

export function figuresFrame({ columns, blocks, figures }: Findings): DataFrame<ModelTableRow> {
  const rows = columns.flatMap((column, c) =>
    blocks.flatMap(({ title, lines }) =>
      lines.flatMap(({ label, entries }) => {
        const entry = entries[c];
        return entry ? [{ column, entry, label: label ? `${title}: ${label}` : title }] : [];
      }),
    ),
  );
  const numbers = (name: Exclude<keyof Figures, "lack" | "isConfounded">): Float64Array =>
    Float64Array.from(rows, ({ entry }) => figures.get(entry)![name]);
  const hasOutcomes = columns.some(({ outcome }) => outcome !== undefined);
  return resultFrame<ModelTableRow>({
    model: rows.map(({ column }) => column.name),
    level: hasOutcomes ? rows.map(({ column }) => column.outcome ?? "") : undefined,
    term: rows.map(({ entry }) => entry.name),
    label: rows.map(({ label }) => label),
    kind: rows.map(({ entry }) => entry.kind),
    estimate: numbers("estimate"),
    stdError: numbers("stdError"),
    df: numbers("df"),
    statistic: numbers("statistic"),
    pValue: numbers("pValue"),
    lower: numbers("lower"),
    upper: numbers("upper"),
  });
}
