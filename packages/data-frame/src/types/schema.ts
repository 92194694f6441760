import type { CastTarget } from "../column/cast.ts";
import type { ColumnType, ColumnValues } from "../column/column-type.ts";
import type { Unwritten } from "./column-name.ts";
import type { AnyRow, Flatten } from "./row.ts";

/** Column types by name, as `cast` and a reader's `schema` take them. */
export type Schema = Readonly<Record<string, CastTarget>>;

/** A level as it may be declared. It is held as text. */
export type Level = string | number | boolean;

/** The text of the levels `L`: literal types, if they are written out. */
export type LevelText<L extends Level> = [Unwritten<`${L}`>] extends [never] ? `${L}` : string;

/** The value in a column that is declared as `T`, which is a `CastTarget`. */
export type Declared<T> = T extends { type: "categorical"; levels: readonly (infer L extends Level)[] }
  ? LevelText<L>
  : T extends { type: "list"; items: infer Item extends CastTarget }
    ? (Declared<Item> | null)[]
    : ColumnValues[(T extends { type: infer Type } ? Type : T) & ColumnType];

/** The row type of a file read with a schema. Every column may have missing values. */
export type RowOf<T extends Schema> = string extends keyof T
  ? AnyRow
  : { -readonly [K in keyof T as `${K & (string | number)}`]: Declared<T[K]> | null } & {};

/** The row type of a file read with `types`: those columns, and any other name. */
export type PartlyTyped<T extends Schema> = string extends keyof T ? AnyRow : Flatten<RowOf<T> & AnyRow>;

type TargetFor<V> = [V] extends [number]
  ? "float64" | "float32" | "integer"
  : [V] extends [string]
    ? (string extends V ? "string" : never) | { readonly type: "categorical"; readonly levels: readonly V[] }
    : [V] extends [boolean]
      ? "boolean"
      : [V] extends [bigint]
        ? "bigint"
        : [V] extends [Date]
          ? "date" | "datetime"
          : CastTarget;

/** The schema of a frame with rows `S`. */
export type SchemaOf<S> = { readonly [K in keyof S & string]: TargetFor<NonNullable<S[K]>> };
