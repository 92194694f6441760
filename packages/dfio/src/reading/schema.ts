import type { DataFrame, RowOf, Schema } from "@ogive/data-frame";

export type { Schema };

/** What a reader returns: with a schema, a frame of those columns, each nullable; without, one that takes any name. */
export type FrameOf<S extends Schema | undefined> = [S] extends [Schema] ? DataFrame<RowOf<S>> : DataFrame;
