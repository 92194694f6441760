import { Dictionary, type Vector } from "@ogive/data-frame/internal";

/** What a file stores for a value: a number, or a short text. */
export type Code = number | string;

/** A level with what stood for it in the file. A tagged missing value has its tag, such as `.a`, for a code. */
export interface CodedLevel {
  readonly name: string;
  readonly code: Code;
  readonly label: string | undefined;
}

/** Levels that remember their codes, for a writer. Verbs that leave the levels alone pass them on. */
export class CodedLevels extends Dictionary {
  readonly levels: readonly CodedLevel[];

  constructor(levels: readonly CodedLevel[]) {
    super(levels.length, (code) => levels[code]!.name);
    this.levels = levels;
  }
}

/** A schema that declares the levels that were read makes them anew. This gives them their codes back. */
export function withCodesOf(read: Vector, declared: Vector): Vector {
  const [from, to] = [read.storage, declared.storage];
  if (from.layout !== "codes" || to.layout !== "codes" || !(from.dictionary instanceof CodedLevels)) return declared;
  const { levels } = from.dictionary;
  const areSame = to.dictionary.size === levels.length && levels.every(({ name }, i) => name === to.dictionary.get(i));
  return areSame ? { ...declared, storage: { ...to, dictionary: from.dictionary } } : declared;
}
