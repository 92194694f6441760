import { cast } from "./cast.ts";
import { isTextType } from "./column-type.ts";
import { mapItems } from "./list.ts";
import { castDescription } from "./metadata.ts";
import { itemsNote, type ColumnNote } from "./note.ts";
import { withoutUnusedCodes } from "./take.ts";
import { describedAs, type Vector } from "./vector.ts";

/**
 * Gives a column that was read from another program's format what its note says. That program may have changed the data
 * and kept the note, so the values have the last word: a note never changes one.
 */
export function applyNote(vector: Vector, note: ColumnNote): Vector {
  const items = itemsNote(note);
  if (items && vector.type === "list") return mapItems(vector, (own) => applyNote(own, items));
  if (isTextType(note.type) !== isTextType(vector.type)) return vector;
  const typed = withNotedType(vector, note);
  return describedAs(typed, { ...castDescription(note, note.type, typed.type), unit: vector.unit ?? note.unit });
}

function withNotedType(vector: Vector, { type, levels = [], ordered }: ColumnNote): Vector {
  if (type === "bigint" && vector.type === "integer") return cast(vector, type);
  if (type !== "categorical" || vector.storage.layout !== "codes") return vector;
  // A value that is no level becomes one, after the others; its place in an order is then unknown.
  const all = new Set([...levels, ...withoutUnusedCodes(vector.storage).dictionary.toArray()]);
  return cast(vector, type, { levels: [...all], ordered: ordered === true && all.size === levels.length });
}
