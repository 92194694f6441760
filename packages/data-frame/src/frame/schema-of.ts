import type { CastTarget } from "../column/cast.ts";
import { typeNoteOf, type TypeNote } from "../column/note.ts";
import type { SchemaOf } from "../types/schema.ts";
import type { DataFrame } from "./data-frame.ts";
import { tableOf } from "./frame-view.ts";
import { vectorsOf } from "./table.ts";

function targetOf({ items, ...note }: TypeNote): CastTarget {
  if (items) return { ...note, items: targetOf(items) };
  return note.levels ? { ...note, levels: [...note.levels] } : note.type;
}

/**
 * The type of each column, with the levels of categories and the type of a list's items, as `cast` and a reader's
 * `schema` take them. `ogive schema FILE` prints the same as a TypeScript module.
 *
 * @example
 * const shirts = dataFrame({ price: [9.5, 12], size: column(["S", "L"], { levels: ["S", "L"] }) });
 * schemaOf(shirts); // => { price: "float64", size: { type: "categorical", levels: ["S", "L"] } }
 */
export function schemaOf<S>(frame: DataFrame<S>): SchemaOf<S> {
  const entries = Array.from(vectorsOf(tableOf(frame)), ([name, vector]) => [name, targetOf(typeNoteOf(vector))]);
  return Object.fromEntries(entries) as SchemaOf<S>;
}
