export type { Shown } from "./displayable.ts";
export type { ColumnFormat, TableOptions, TextOptions } from "./document/options.ts";
