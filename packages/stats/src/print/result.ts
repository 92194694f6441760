import type { Shown, TableOptions, TextOptions } from "@ogive/display";
import { Displayable, type Document, type View, withForms } from "@ogive/display/internal";
import { toJsonValue, withJson } from "./json.ts";

/** A result whose fields are its JSON. */
export abstract class Result<
  Options extends object = TableOptions,
  Text extends object = TextOptions,
> extends Displayable<Options, Text> {
  /** The fields as plain JSON: matrices as nested arrays, NaN as null, infinities and big integers as strings. */
  toJSON(): Record<string, unknown> {
    return toJsonValue(this) as Record<string, unknown>;
  }
}

/** The forms of a result that is a plain record. */
export interface Forms extends Shown {
  /** The fields as plain JSON. */
  toJSON(): Record<string, unknown>;
}

/** The fields of such a record. */
export type Fields<T> = Omit<T, keyof Forms>;

/** A plain record with every form. It still spreads and compares as its fields alone. */
export function asResult<T extends object>(fields: T, describe: (fields: T, view: View) => Document): T & Forms {
  return withJson(withForms(fields, describe)) as T & Forms;
}
