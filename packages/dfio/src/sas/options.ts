import type { LabelledReadOptions } from "../labelled/options.ts";
import type { Schema } from "../reading/schema.ts";
import type { Source } from "../source/open-origin.ts";

/** The options of {@link readSas}. */
export interface SasReadOptions<
  S extends Schema | undefined = Schema | undefined,
  T extends Schema = Schema,
> extends LabelledReadOptions<S, T> {
  /** A catalogue of formats (`.sas7bcat`), which holds the value labels. */
  catalog?: Source;
  /** The name of the data set to read, in a transport file that holds several. */
  member?: string;
}
