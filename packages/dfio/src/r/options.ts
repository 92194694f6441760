import type { LabelledReadOptions } from "../labelled/options.ts";
import type { Schema } from "../reading/schema.ts";

/** The options of {@link readRds}. */
export interface RdsReadOptions<
  S extends Schema | undefined = Schema | undefined,
  T extends Schema = Schema,
> extends LabelledReadOptions<S, T> {
  /** The name of the data frame to read, in a workspace or a list that holds several. */
  object?: string;
}
