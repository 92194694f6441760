import { counted } from "@ogive/display/internal";
import type { Job } from "../job.ts";

/** How often something happened, and on which line first. */
class Tally {
  count = 0;
  line = 0;

  add(line: number, count = 1): void {
    if (this.count === 0) this.line = line;
    this.count += count;
  }
}

/** What was odd about the rows. Each kind gives one warning, however often it occurred. */
export class Irregularities {
  readonly short: Tally = new Tally();
  readonly stray: Tally = new Tally();
  readonly blank: Tally = new Tally();
  /** Empty lines after the last row so far. At the very end they are no row, and not worth a word. */
  readonly #trailing = new Tally();

  addEmptyLine(line: number): void {
    this.#trailing.add(line);
  }

  /** Notes that something follows the empty lines. */
  settleEmptyLines(): void {
    if (this.#trailing.count > 0) this.blank.add(this.#trailing.line, this.#trailing.count);
    this.#trailing.count = 0;
  }

  report(job: Job, width: number): void {
    const say = (tally: Tally, code: string, message: (rows: string) => string): void => {
      if (tally.count > 0)
        job.warn(code, message(counted(tally.count, "row") + (tally.count > 1 ? ", the first here," : "")), tally.line);
      tally.count = 0;
    };
    say(this.blank, "blank-rows", (rows) => `Left out ${rows} with no values.`);
    say(this.short, "short-rows", (rows) => `Padded ${rows} of fewer than ${width} fields with missing values.`);
    say(this.stray, "stray-quotes", (rows) => `Read ${rows} with quotes out of place, which were kept as text.`);
  }
}
