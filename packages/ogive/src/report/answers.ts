import { counted } from "@ogive/display/internal";
import { countTable } from "./count-table.ts";
import { markup, type Markup } from "./markup.ts";
import { isText, type Variable } from "./variables.ts";

const MOST_ANSWERS = 60;
/** A rating from 0 to 10 has this many values. */
const MOST_CODES = 11;

/** Whether whole numbers are few enough, and repeated enough, to be read as answers. */
export function hasFewCodes({ type, n, values }: Variable): boolean {
  if (type !== "integer" && !values.valueLabels) return false;
  const most = Math.min(n / 2, values.valueLabels ? values.valueLabels.size + MOST_CODES : MOST_CODES);
  const seen = new Set<unknown>();
  for (const value of values) if (value !== null && seen.add(value).size > most) return false;
  return true;
}

/** Text in which a space at an end, or two together, would not show is put in quotes. */
function answerText(value: unknown, { values }: Variable): string {
  const label = values.valueLabels?.get(value as never);
  const text = label === undefined ? String(value) : `${String(value)}: ${label}`;
  return /^$|^\s|\s$|\s\s/.test(text) ? `“${text}”` : text;
}

/** Each answer whole, with its count. Text that belongs to a single row, as a person's name does, is only counted. */
export function answerTable(variable: Variable): Markup {
  const { type, n, values } = variable;
  const all = values.valueCounts().dropMissing("value");
  const listed = all.head(MOST_ANSWERS).where((c) => c.count.gt(isText(variable) ? 1 : 0));
  // Codes and declared levels have an order of their own. Where some are left out, the most frequent come first.
  const isOrdered = type !== "string" && all.nrow <= MOST_ANSWERS;
  const rows = (isOrdered ? listed.sortBy("value") : listed).toRows();
  const answers = rows.map(({ value, count }) => ({ name: answerText(value, variable), count }));
  const rest = n - rows.reduce((total, { count }) => total + count, 0);
  const others = all.nrow - rows.length;
  const name = markup`<em>${counted(others, "other value")}${rest === others && (rest === 1 ? ", in one row only" : ", each in one row only")}</em>`;
  return countTable(["Value", "Count"], answers, n, others > 0 ? { name, count: rest } : undefined);
}
