import type { ColumnType, DataFrame } from "@ogive/data-frame";

/** Column types by name. */
export type Schema = Readonly<Record<string, ColumnType>>;

interface ValueTypes {
  float64: number;
  float32: number;
  integer: number;
  bigint: bigint;
  boolean: boolean;
  string: string;
  categorical: string;
  date: Date;
  datetime: Date;
  object: unknown;
}

/** What a reader returns: with a schema, a frame of those columns, each nullable; without, one that takes any name. */
export type FrameOf<S extends Schema | undefined> = [S] extends [Schema]
  ? DataFrame<{ -readonly [Name in keyof S]: ValueTypes[S[Name] & ColumnType] | null }>
  : DataFrame;
