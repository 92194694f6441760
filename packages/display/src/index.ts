export type { Shown } from "./displayable.ts";
export type { ColumnFormat, LatexOptions, TableOptions, TextOptions } from "./document/options.ts";
