import { existsSync } from "node:fs";
import type { DataFrame } from "@ogive/data-frame";
import { readData } from "@ogive/dfio";
import { didYouMean, quoted } from "@ogive/numeric/internal";
import type { Warning } from "@ogive/numeric";
import { writeWarning } from "./output.ts";
import { progressBar } from "./progress-bar.ts";
import { readerOptions, type Flags } from "./reader-flags.ts";
import { hasDataExtension, isSqlitePath } from "./file-names.ts";

async function readExample(name: string, { columns, limit, ...others }: Record<string, unknown>): Promise<DataFrame> {
  const { list, load } = await import("@ogive/datasets");
  const names = list().col("name").toArray();
  if (!names.includes(name))
    throw new RangeError(`No file or example data set ${quoted(name)}.${didYouMean(name, names)}`);
  const [other] = Object.keys(others);
  if (other !== undefined) throw new TypeError(`${name} is an example data set, which has no use for ${other}.`);
  const frame = (await load(name)).head((limit as number | undefined) ?? Number.MAX_SAFE_INTEGER);
  return columns ? frame.select(...(columns as string[])) : frame;
}

/** The frame that a FILE argument names. A real file wins over an example data set of the same name. */
export async function readInput(
  file: string,
  flags: Flags,
  onWarning: (warning: Warning) => void = writeWarning,
): Promise<DataFrame> {
  const options = readerOptions(flags);
  if (/^(vega\/[\w.-]+|\w[\w.]*)$/.test(file) && !existsSync(file) && !hasDataExtension(file))
    return readExample(file, options);
  if (isSqlitePath(file)) {
    const { table, ...rest } = options;
    return (await import("@ogive/sqldf")).readSqlite(file, (table as string | number | undefined)?.toString(), {
      ...rest,
      onWarning,
    });
  }
  const bar = progressBar(process.stderr);
  try {
    return await readData(file === "-" ? process.stdin : file, {
      ...options,
      onProgress: bar.update,
      onWarning(warning) {
        bar.clear();
        onWarning(warning);
      },
    });
  } finally {
    bar.clear();
  }
}
