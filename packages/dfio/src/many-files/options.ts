import { checkBoolean, checkString } from "@ogive/numeric/internal";

/** The options for reading several files as one table. */
export interface ManyFilesOptions<F extends string = string> {
  /** The name of a last column, which gives each row's file. */
  fileColumn?: F;
  /** Whether folders such as `year=2024` give columns. Default false. */
  partitions?: boolean;
}

export function checkManyFilesOptions({ fileColumn, partitions }: ManyFilesOptions): void {
  if (fileColumn !== undefined) checkString(fileColumn, "fileColumn");
  if (partitions !== undefined) checkBoolean(partitions, "partitions");
}
