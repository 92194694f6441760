import { type Block, formatTogether, heading, table, type TableColumn, type View } from "@ogive/display/internal";
import type { MixedSolution } from "../solution.ts";
import { componentRows, correlationRows } from "./random-tables.ts";

/** The variance components as lme4 lays them out, with each effect's correlations with those before it. */
export function randomBlocks(solution: MixedSolution, view: View): Block[] {
  const { terms } = solution.system;
  const rows = componentRows(solution);
  const correlations = correlationRows(solution).values();
  const triangle = terms.flatMap(({ names }) => {
    const cells = names.map((): number[] => []);
    names.forEach((_, i) =>
      cells.slice(i + 1).forEach((row) => row.push(correlations.next().value!.correlation ?? NaN)),
    );
    return cells;
  });
  const headingOf = (name: string, label: string) => (view.options.labels === false ? name : label);
  const text = (name: string, label: string, cells: string[]): TableColumn => ({
    heading: headingOf(name, label),
    cells: view.cells(name, cells, (each) => each),
  });
  const figures = (name: "variance" | "sd", label: string): TableColumn => ({
    heading: headingOf(name, label),
    cells: view.numbers(
      name,
      rows.map((row) => row[name]),
      (values) => formatTogether(values, 4),
    ),
    align: "right",
  });
  const correlated = (k: number): TableColumn => {
    const values = rows.map((_, i) => triangle[i]?.[k] ?? NaN);
    const cells = view.numbers("correlation", values, (all) =>
      all.map((value) => (Number.isNaN(value) ? null : value.toFixed(2))),
    );
    return {
      heading: k === 0 ? headingOf("correlation", "Corr.") : "",
      cells: cells.map((cell, i) => (triangle[i]?.[k] === undefined ? "" : cell)),
      align: "right",
    };
  };
  const columns = [
    text(
      "group",
      "Group",
      rows.map(({ group }, i) => (triangle[i]?.length ? "" : group)),
    ),
    text(
      "term",
      "Term",
      rows.map(({ term }) => term ?? ""),
    ),
    figures("variance", "Variance"),
    figures("sd", "Std. dev."),
    ...Array.from({ length: Math.max(...triangle.map(({ length }) => length)) }, (_, k) => correlated(k)),
  ];
  return [heading("Random effects:"), table(columns, { tight: true })];
}
