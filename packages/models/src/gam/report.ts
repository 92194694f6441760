import { roundingTo } from "@ogive/aops/internal";
import {
  type Block,
  formatPValueColumn,
  formatTogether,
  heading,
  significanceStars,
  table,
  type TableColumn,
  type View,
} from "@ogive/display/internal";
import type { SmoothTest } from "@ogive/fit/internal";

/** The table of smooth terms in a fit's summary. */
export function smoothBlocks(tests: readonly SmoothTest[], isF: boolean, view: View): Block[] {
  if (tests.length === 0) return [];
  const isText = view.form === "text";
  const titles = {
    term: isText ? "" : "Smooth term",
    edf: "edf",
    df: "Ref. df",
    statistic: isF ? "F" : "Chi-square",
    pValue: "p-value",
  };
  const title = (name: keyof SmoothTest) => (view.options.labels === false ? name : titles[name]);
  const fixed = (values: readonly number[]) => formatTogether(values.map(roundingTo(3)), 4);
  const figures = (name: Exclude<keyof SmoothTest, "term">): TableColumn => ({
    heading: title(name),
    cells: view.numbers(
      name,
      tests.map((test) => test[name]),
      name === "pValue" ? formatPValueColumn : fixed,
    ),
    align: "right",
  });
  const stars = tests.map(({ pValue }) => significanceStars(pValue));
  const columns = [
    {
      heading: title("term"),
      cells: view.cells(
        "term",
        tests.map(({ term }) => term),
        (names) => names,
      ),
    },
    ...(["edf", "df", "statistic", "pValue"] as const).map(figures),
    ...(stars.some(Boolean) ? [{ heading: "", cells: stars }] : []),
  ];
  return isText ? [heading("Smooth terms:"), table(columns, { tight: true, gap: 1 })] : [table(columns)];
}
