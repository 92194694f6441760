import type { Warning } from "@ogive/numeric/internal";

/** A warning that waits for the end of a read. */
export interface HeldWarning extends Warning {
  /** The column that it is about, as messages name it, and the line of the cell. */
  about?: { label: string; line: number | undefined };
}

const MOST_NAMED = 10;

function alsoIn(others: readonly HeldWarning[]): string {
  const named = others
    .slice(0, MOST_NAMED)
    .map(({ about }) => about!.label + (about!.line === undefined ? "" : ` (line ${about!.line})`));
  const rest = others.length > MOST_NAMED ? `, and ${others.length - MOST_NAMED} more` : "";
  return ` ${others.length === 1 ? "Column" : "Columns"} ${named.join(", ")}${rest} ${others.length === 1 ? "has" : "have"} the same kind of problem.`;
}

/** One warning of each kind for all the columns of a file: the first column's, which then names the others. */
export function onceForAllColumns(warnings: readonly HeldWarning[]): Warning[] {
  const groups = new Map<unknown, HeldWarning[]>();
  for (const warning of warnings) {
    const key = warning.about ? warning.code : warning;
    if (!groups.get(key)?.push(warning)) groups.set(key, [warning]);
  }
  return Array.from(groups.values(), ([first, ...rest]) => {
    const others = rest.filter(({ about }) => about!.label !== first!.about!.label);
    return { code: first!.code, message: first!.message + (others.length > 0 ? alsoIn(others) : "") };
  });
}
