import type { CastTarget, ColumnType, DataFrame, RowOf, Schema } from "@ogive/data-frame";
import type { PartlyTyped } from "@ogive/data-frame/internal";

export type { Schema };

/**
 * What a reader returns. With the schema `S` it is a frame of those columns, each nullable. Without one it takes any
 * name, and knows the columns that the option `types`, `T`, names.
 */
export type FrameOf<S extends Schema | undefined, T extends Schema = Schema> = [S] extends [Schema]
  ? DataFrame<RowOf<S>>
  : DataFrame<PartlyTyped<T>>;

export function typeOfTarget(target: CastTarget): ColumnType {
  return typeof target === "string" ? target : target.type;
}
