import { checkBoolean, checkChoice, checkOptions } from "@ogive/numeric/internal";
import { cast } from "../column/cast.ts";
import { isTextType } from "../column/column-type.ts";
import { fromValues } from "../column/from-values.ts";
import { isAllMissing } from "../column/read.ts";
import { checkSize, type CodeStorage } from "../column/storage.ts";
import { take, withoutUnusedCodes } from "../column/take.ts";
import { quoted } from "../column/value-text.ts";
import { inColumn, vectorNamed, type NamedVector, type Table } from "../frame/table.ts";
import { inPlaceOf } from "./columns.ts";
import {
  byGroups,
  bySeparator,
  checkSeparator,
  groupCount,
  pieceNames,
  type Cutter,
  type PieceOptions,
} from "./pieces.ts";

/** The options of `separate`. */
export interface SeparateOptions extends PieceOptions {
  /** The names of the new columns, with null for a piece to discard. */
  readonly into: readonly (string | null)[];
  /** What lies between the pieces, or a regular expression with a group for each. */
  readonly on: string | RegExp;
  /** Whether the column itself stays, before the new ones. Default false. */
  readonly keep?: boolean | undefined;
}

/** The checked options of `separate`, and what they do to one value. */
export function planSeparate(options: SeparateOptions): SeparateOptions & { readonly cut: Cutter } {
  checkOptions(options, ["into", "on", "keep", "tooFew", "tooMany"], "separate");
  const [into, on] = [pieceNames(options.into, "into"), checkSeparator(options.on, "on")];
  const policy = {
    tooFew: checkChoice(options.tooFew ?? "error", ["error", "alignStart", "alignEnd"], "tooFew"),
    tooMany: checkChoice(options.tooMany ?? "error", ["error", "drop", "merge"], "tooMany"),
  };
  const refuse = (problem: string, option: keyof PieceOptions = "tooFew") => {
    const advice = option === "tooFew" ? '"alignStart" or "alignEnd" to allow missing pieces' : '"merge" or "drop"';
    if (policy[option] === "error") throw new RangeError(`${problem} Set ${option} to ${advice}.`);
  };
  const cut =
    on instanceof RegExp && groupCount(on) > 0
      ? byGroups(on, into.length, "into", refuse)
      : bySeparator(on, into.length, refuse, policy);
  return { into, on, keep: checkBoolean(options.keep ?? false, "keep"), ...policy, cut };
}

export function separate(table: Table, name: string, options: SeparateOptions): Table {
  const { into, keep, cut } = planSeparate(options);
  const vector = vectorNamed(table, name);
  if (!isTextType(vector.type) && !isAllMissing(vector))
    throw new TypeError(`separate needs text, but ${quoted(name)} is ${vector.type}. Cast it to string first.`);
  checkSize(table.nrow, into.length, "separate");
  const { values, dictionary } = withoutUnusedCodes(cast(vector, "string").storage as CodeStorage);
  const pieces = into.map((): (string | null)[] => []);
  inColumn(name, () => {
    for (let code = 0; code < dictionary.size; code++)
      cut(dictionary.get(code)).forEach((piece, i) => pieces[i]!.push(piece));
  });
  const added = into.flatMap((newName, i): NamedVector[] =>
    newName === null ? [] : [[newName, take(fromValues(pieces[i]!, "string"), values)]],
  );
  return inPlaceOf(table, name, keep ? [[name, vector], ...added] : added);
}
