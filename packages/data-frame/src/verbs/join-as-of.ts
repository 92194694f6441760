import { checkOptions, checkString } from "@ogive/numeric/internal";
import { isNumericType, isTemporalType } from "../column/column-type.ts";
import { validityOf } from "../column/read.ts";
import { quoted } from "../column/value-text.ts";
import { intVector } from "../column/vector.ts";
import { takeRows, type Table } from "../frame/table.ts";
import { groupRows } from "../order/group-rows.ts";
import { sortRows } from "../order/sort-rows.ts";
import { drop } from "./columns.ts";
import { keyPairs, stackedKeys } from "./join-keys.ts";
import { sideBySide } from "./join.ts";

export function joinAsOf(left: Table, right: Table, options: unknown): Table {
  checkOptions(options, ["on", "by", "suffix"], "joinAsOf");
  const { on, by = [], suffix = "_right" } = options as Record<string, unknown>;
  const [onPair, ...surplus] = keyPairs(left.columns, on, "on");
  if (!onPair || surplus.length > 0)
    throw new RangeError("joinAsOf takes one column in `on`. Put keys that must be equal in `by`.");
  const byPairs = keyPairs(left.columns, by, "by");
  const [time, ...keys] = stackedKeys(left, right, [onPair, ...byPairs]);
  if (!isNumericType(time!.type) && !isTemporalType(time!.type)) {
    throw new TypeError(`joinAsOf needs numbers or dates in \`on\`, but ${quoted(onPair[0])} is ${time!.type}.`);
  }

  // Both sides are sorted together, with right rows first among equals, so a left row matches the last right row before it.
  const length = left.nrow + right.nrow;
  const { ids } = groupRows(keys, length, "any");
  const isLeft = new Int32Array(length).fill(1, 0, left.nrow);
  const order = sortRows(
    [intVector(ids), time!, intVector(isLeft)].map((vector) => ({ vector, direction: "ascending" })),
    length,
  );
  const masks = [time!, ...keys].flatMap(({ storage }) => [validityOf(storage)].filter((valid) => valid !== undefined));
  const matches = new Int32Array(left.nrow).fill(-1);
  let latest = -1;
  for (const row of order) {
    if (masks.some((valid) => !valid[row])) continue;
    if (!isLeft[row]) latest = row;
    else if (latest >= 0 && ids[latest] === ids[row]) matches[row] = latest - left.nrow;
  }
  // A right time under a name of its own is kept, since it tells which row was matched.
  const used = [...byPairs, ...(onPair[0] === onPair[1] ? [onPair] : [])].map(([, name]) => name);
  return sideBySide(left, takeRows(drop(right, used), matches), checkString(suffix, "suffix"));
}
