import type { Table } from "../frame/table.ts";
import type { KeyPair } from "./join-keys.ts";
import { keyText } from "./key-text.ts";
import type { Matches } from "./match-rows.ts";

/** How many left rows may match a right row, and how many right rows may match a left one. */
export type Relationship = "one-to-one" | "one-to-many" | "many-to-one" | "many-to-many";

/** Throws if a key that has a match is repeated on a side that is to have it once. As in dplyr, the others may repeat. */
export function checkRelationship(
  relationship: Relationship,
  [left, right]: readonly [Table, Table],
  pairs: readonly KeyPair[],
  { matches, next }: Matches,
): void {
  const repeated = (side: 0 | 1, first: number, second: number) => {
    const key = keyText(
      side ? right : left,
      pairs.map((pair) => pair[side]),
      first,
    );
    return new RangeError(
      `The join is not ${relationship}: the key ${key} is repeated in the ${side ? "right" : "left"} frame, in rows ` +
        `${first} and ${second}. Remove the repeats, as distinct does, or join on more columns.`,
    );
  };
  if (next && relationship.endsWith("one")) {
    const match = matches.find((match) => match >= 0 && next[match]! >= 0);
    if (match !== undefined) throw repeated(1, match, next[match]!);
  }
  if (!relationship.startsWith("one")) return;
  const taken = new Uint8Array(right.nrow);
  const row = matches.findIndex((match) => match >= 0 && taken[match]!++ > 0);
  if (row >= 0) throw repeated(0, matches.indexOf(matches[row]!), row);
}
