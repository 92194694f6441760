import { counted } from "@ogive/data-frame/internal";
import { warn, type Warning } from "@ogive/numeric/internal";
import { ParseError, placed } from "../parse-error.ts";
import { missingWords, type CsvReadOptions } from "./options.ts";

/** Choices that change the speed of a read and never its result. Tests vary them. */
export interface Tuning {
  /** Input of more than this many bytes goes to the WebAssembly kernels, where they can run. */
  kernelBytes: number;
  /** How many bytes gather before they are split into rows. */
  windowBytes: number;
  /** About how many cells are split before they go into columns. */
  blockCells: number;
  /** Whether numbers and dates may go straight into columns, and not by way of their distinct texts. */
  direct: boolean;
  /** A file gets a helper thread for each so many bytes. */
  helperBytes: number;
}

export const DEFAULT_TUNING: Tuning = {
  kernelBytes: 1 << 17,
  windowBytes: 1 << 17,
  blockCells: 1 << 14,
  direct: true,
  helperBytes: 96 << 20,
};

/** A wide file may have the same doubt about thousands of columns. */
const MOST_OF_A_KIND = 10;

/** One read: its options, its source's name and size, and the warnings that it has gathered. */
export class Job {
  readonly options: CsvReadOptions;
  readonly source: { readonly name?: string | undefined; readonly size?: number | undefined };
  readonly tuning: Tuning;
  readonly missing: ReadonlySet<string>;
  readonly #warnings: Warning[] = [];
  readonly #told = new Set<string>();

  constructor(options: CsvReadOptions, source: Job["source"], tuning: Tuning = DEFAULT_TUNING) {
    this.options = options;
    this.source = source;
    this.tuning = tuning;
    this.missing = missingWords(options);
  }

  /** The same read with no warnings yet, for a further pass over the input. */
  again(): Job {
    return new Job(this.options, this.source, this.tuning);
  }

  error(reason: string, line?: number): ParseError {
    return new ParseError(reason, { source: this.source.name, line });
  }

  warn(code: string, message: string, line?: number): void {
    this.hold({ code, message: placed({ source: this.source.name, line }, message) });
  }

  /** Keeps a warning until `flush`, since a later pass may make it void. */
  hold(warning: Warning): void {
    this.#warnings.push(warning);
  }

  moveWarningsTo(other: Job): void {
    for (const warning of this.#warnings.splice(0)) other.hold(warning);
  }

  /** Gives the user the warnings. A later batch doesn't repeat the kinds that an earlier one gave. */
  flush(): void {
    const counts = new Map<string, number>();
    for (const { code, message } of this.#warnings.splice(0)) {
      if (this.#told.has(code)) continue;
      counts.set(code, (counts.get(code) ?? 0) + 1);
      if (counts.get(code)! <= MOST_OF_A_KIND) warn(this.options, code, message);
    }
    for (const [code, count] of counts) {
      this.#told.add(code);
      const more = `The same kind of warning (${code}) holds for ${counted(count - MOST_OF_A_KIND, "more column")}.`;
      if (count > MOST_OF_A_KIND) warn(this.options, code, placed({ source: this.source.name }, more));
    }
  }
}
