import { cellOf, columnTypeOf, unescaped } from "./clickhouse-types.ts";
import type { ResultColumn } from "./driver.ts";

/** The server holds back this much of any answer. If a query fails later, the message follows the rows so far. */
const HELD_BYTES = 1_000_000;
const LATE_FAILURE = /Code: \d+(, e\.displayText\(\) =|\.) \w+::\w*Exception.*/;
const TAIL_LINES = 8;

/** Reads tab-separated names, types and rows as they come. */
export class Answer {
  columns: ResultColumn[] | undefined;
  readonly #modern: boolean;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  #names: string[] | undefined;
  #rest = "";
  #bytes = 0;
  #tail: string[] = [];
  #afterRows: "totals" | "failure" | undefined;
  #trailer = "";

  constructor(modern: boolean) {
    this.#modern = modern;
  }

  get nrow(): number {
    return this.columns?.[0]!.cells.length ?? 0;
  }

  add(chunk: Uint8Array): void {
    const lines = (this.#rest + this.#decoder.decode(chunk, { stream: true })).split("\n");
    this.#rest = lines.pop()!;
    this.#bytes += chunk.length;
    this.#tail = [...this.#tail, ...lines].slice(-TAIL_LINES);
    for (const line of lines) {
      // A value's carriage returns are escaped. A bare one begins the __exception__ trailer, from release 25.11.
      if (line.endsWith("\r")) this.#afterRows = "failure";
      else if (line === "" && this.columns && !this.isOneText) this.#afterRows ??= "totals";
      if (this.#afterRows) this.#trailer += `${line}\n`;
      else this.#addLine(line);
    }
  }

  /** Whether a row can be an empty line, which is also what an old server puts before its totals. */
  get isOneText(): boolean {
    return this.columns?.length === 1 && this.columns[0]!.type === "string";
  }

  #addLine(line: string): void {
    const fields = line.split("\t");
    const names = this.#names;
    if (!names) this.#names = fields.map(unescaped);
    else if (fields.length !== names.length || !(this.columns || /^[A-Z]/.test(line)))
      throw new Error(`The answer is not a table. Leave out any FORMAT clause. It has the line: ${line.slice(0, 500)}`);
    else if (this.columns) this.columns.forEach(({ type, cells }, i) => cells.push(cellOf(fields[i]!, type)));
    else this.columns = fields.map((native, i) => ({ name: names[i]!, type: this.#typeOf(native), cells: [] }));
  }

  /** An old server writes a time as its own clock reads, which may name two instants. That is left as text. */
  #typeOf(field: string): ResultColumn["type"] {
    const native = unescaped(field);
    const type = columnTypeOf(native);
    return type === "datetime" && !this.#modern && !native.includes("'UTC'") ? "string" : type;
  }

  /** What the server said after some rows. `streamed` is whether it was asked to send them before the query ended. */
  failure(streamed: boolean): Error | undefined {
    if (this.#afterRows === "failure") {
      const text = this.#trailer + this.#rest;
      return new Error(
        LATE_FAILURE.exec(text)?.[0] ?? `The query failed after some rows. ${text.slice(0, 500).trim()}`,
      );
    }
    const late = streamed && this.#bytes >= HELD_BYTES && LATE_FAILURE.exec([...this.#tail, this.#rest].join("\n"));
    return late ? new Error(late[0]) : undefined;
  }

  get isCut(): boolean {
    return this.#rest !== "" || (this.#names !== undefined && !this.columns);
  }
}
