import { Dictionary } from "@ogive/data-frame/internal";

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
