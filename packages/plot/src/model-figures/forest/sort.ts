import { checkChoice } from "@ogive/numeric/internal";
import type { Line } from "./table.ts";

/** The order of a forest plot's rows: as given (the default), the reverse, or by their estimates. */
export type RowOrder = "appearance" | "reverse" | "ascending" | "descending";

/** A line with no estimate goes last. */
export function sortedLines(lines: readonly Line[], sort: RowOrder = "appearance"): readonly Line[] {
  const how = checkChoice(sort, ["appearance", "reverse", "ascending", "descending"], "sort");
  if (how === "appearance") return lines;
  if (how === "reverse") return lines.toReversed();
  const keyOf = ({ intervals }: Line): number => intervals[0]!.estimate * (how === "ascending" ? 1 : -1);
  const isLast = (line: Line): number => Number(Number.isNaN(keyOf(line)));
  return lines.toSorted((a, b) => isLast(a) - isLast(b) || keyOf(a) - keyOf(b) || 0);
}
