import type { DataFrame } from "@ogive/data-frame";
import { frameOf, tableOf } from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";

/** How much of the data a result rests on. */
export interface RowCounts {
  /** The number of observations that were used. */
  readonly n: number;
  /** The number that were left out for missing values. */
  readonly omitted: number;
}

/** The sentence that a report ends with if anything was left out. */
export function omittedNote({ n, omitted }: { n: number | null; omitted: number }): string[] {
  return omitted > 0 ? [`${counted(omitted, "row")} left out for missing values (n = ${n})`] : [];
}

/** A result that is a frame, with its counts as fields and anything that was left out after its title. */
export function withRowCounts<Row>(frame: DataFrame<Row>, { n, omitted }: RowCounts): DataFrame<Row> & RowCounts {
  const table = tableOf(frame);
  const [note] = omittedNote({ n, omitted });
  const title = table.title && note ? `${table.title.replace(/\.$/, "")}; ${note}` : (table.title ?? note);
  const titled = frameOf<Row>({ ...table, title });
  return Object.defineProperties(titled, { n: { value: n }, omitted: { value: omitted } }) as typeof titled & RowCounts;
}
