import type { DataFrame } from "@ogive/data-frame";
import { describedAs, floatVector, frameOf, makeTable, type NamedVector, take } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import { countVector } from "../distribution/frequencies.ts";
import { type RowCounts, withRowCounts } from "../print/row-counts.ts";
import { concatenated } from "../univariate/tie-runs.ts";
import type { FollowUp } from "./follow-up.ts";

/** The columns `B` that a result is grouped by, with their types in the rows `S`, and then its own. */
export type ByGroup<S, B extends string, Row> = DataFrame<
  string extends B
    ? Row & Record<string, unknown>
    : {
        [Name in B | keyof Row]: Name extends keyof Row
          ? Row[Name]
          : Name extends keyof S
            ? NonNullable<S[Name]>
            : unknown;
      }
> &
  RowCounts;

/** Some rows of a result, all for the group that the subject at `row` is in. */
export interface Piece {
  readonly row: number;
  readonly columns: Readonly<Record<string, Float64Array>>;
}

const COUNTS = ["time", "atRisk", "events", "n", "row"];

/** The pieces, one under another, behind their keys. A column in `made` takes the place of the pieces' own. */
export function stacked<Row>(
  { keys, timeVector, n, omitted }: Pick<FollowUp, "keys" | "timeVector" | "n" | "omitted">,
  names: readonly string[],
  pieces: readonly Piece[],
  { title = lateNote(pieces), made = {} }: { title?: string; made?: Record<string, NamedVector[1]> } = {},
): DataFrame<Row> & RowCounts {
  const clash = keys.find(([name]) => names.includes(name));
  if (clash)
    throw new RangeError(`by names ${quoted(clash[0])}, but the result has such a column too. Rename it first.`);
  const rowsOf = ({ row, columns }: Piece) => new Float64Array(columns[names[0]!]!.length).fill(row);
  const rows = new Int32Array(keys.length > 0 ? concatenated(pieces.map(rowsOf)) : []);
  const own = names.map((name): NamedVector => {
    if (made[name]) return [name, made[name]];
    const values = concatenated(pieces.map(({ columns }) => columns[name]!));
    const vector = COUNTS.includes(name) ? countVector(values) : floatVector(values);
    return [name, name === "time" && timeVector ? describedAs(vector, timeVector) : vector];
  });
  const vectors = [...keys.map(([name, vector]): NamedVector => [name, take(vector, rows)]), ...own];
  return withRowCounts(frameOf<Row>(makeTable(vectors, { title })), { n, omitted });
}

/** Says why a curve stops, if any was read after its end. */
function lateNote(pieces: readonly Piece[]): string | undefined {
  const isLate = ({ columns: { atRisk, survival, incidence } }: Piece) =>
    atRisk?.at(-1) === 0 && Number.isNaN((survival ?? incidence)?.at(-1));
  return pieces.some(isLate) ? "A curve is unknown, and so missing, after its last follow-up" : undefined;
}
