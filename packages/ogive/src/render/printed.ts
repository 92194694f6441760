import { Console } from "node:console";
import { Writable } from "node:stream";
import { inspect, stripVTControlCharacters } from "node:util";
import { isPlot } from "@ogive/cells";
import { isResult } from "@ogive/display/internal";

/** Something that a block showed: text, a warning, or a result or a plot. */
export type Printed = { text: string; isWarning: boolean } | { shown: unknown };

const canShow = (value: unknown): boolean => isResult(value) || isPlot(value);

/** The value of a top-level expression. */
export function printedValue(value: unknown): Printed[] {
  if (canShow(value)) return [{ shown: value }];
  if (Array.isArray(value) && value.length > 0 && value.every(canShow))
    return value.map((shown: unknown) => ({ shown }));
  const text = typeof value === "string" ? value : inspect(value, { depth: 4, breakLength: 80 });
  return [{ text: `${text}\n`, isWarning: false }];
}

/** Hands what is written to the console to `take`, until the function that it gives is called. */
export function captureConsole(take: (printed: Printed) => void): () => void {
  const stream = (isWarning: boolean): Writable =>
    new Writable({
      write(chunk: Buffer, _encoding, done) {
        take({ text: stripVTControlCharacters(String(chunk)), isWarning });
        done();
      },
    });
  const stdout = stream(false);
  const own = new Console({ stdout, stderr: stream(true), colorMode: false, ignoreErrors: false });
  const { log } = own;
  // So a loop can show tables and plots.
  own.log =
    own.info =
    own.debug =
      (...values: unknown[]) => {
        if (!values.some(canShow)) return log(...values);
        for (const value of values) printedValue(value).forEach(take);
      };
  const [usual, { write }] = [globalThis.console, process.stdout];
  globalThis.console = own;
  process.stdout.write = stdout.write.bind(stdout) as typeof write;
  return () => {
    globalThis.console = usual;
    process.stdout.write = write;
  };
}
