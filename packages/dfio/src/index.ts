export { ParseError } from "./parse-error.ts";
export type { DuplicateNames } from "./reading/column-names.ts";
export type { Progress, ReadOptions } from "./reading/read-options.ts";
export type { FrameOf, Schema } from "./reading/schema.ts";
export type { Source } from "./source/open-origin.ts";
export type { WriteOptions } from "./writing/write-file.ts";
