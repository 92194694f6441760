import { checkChoice } from "@ogive/numeric/internal";
import { checkEncoding } from "../encoding/utf8-converter.ts";
import type { OptionSet } from "../reading/option-set.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import type { Schema } from "../reading/schema.ts";

/** The options for the files of statistical programs, whose variables have value labels and declared missing values. */
export interface LabelledReadOptions<
  S extends Schema | undefined = Schema | undefined,
  T extends Schema = Schema,
> extends ReadOptions<S, T> {
  /** By default, `"labels"`, a variable whose every value has a label is categorical. `"codes"` keeps its numbers. */
  valueLabels?: "labels" | "codes";
  /** By default, `"missing"`, values that the file declares missing are missing. `"keep"` keeps them. */
  userMissing?: "missing" | "keep";
  /** The encoding of the text, such as `"windows-1251"`, where the file declares none or a wrong one. */
  encoding?: string;
}

export const LABELLED_OPTIONS: OptionSet<LabelledReadOptions, ReadOptions> = {
  valueLabels: true,
  userMissing: true,
  encoding: true,
};

export function checkLabelledOptions({ valueLabels, userMissing, encoding }: LabelledReadOptions): void {
  if (valueLabels !== undefined) checkChoice(valueLabels, ["labels", "codes"], "valueLabels");
  if (userMissing !== undefined) checkChoice(userMissing, ["missing", "keep"], "userMissing");
  if (encoding !== undefined) checkEncoding(encoding);
}
