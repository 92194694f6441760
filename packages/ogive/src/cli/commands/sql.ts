import { existsSync } from "node:fs";
import type { DataFrame } from "@ogive/data-frame";
import { quoted } from "@ogive/numeric/internal";
import type { Command } from "commander";
import { type EngineFlags, queryOnDuckDb, withEngineFlags } from "../engine.ts";
import { tableNameOf } from "../file-names.ts";
import { readInput } from "../input.ts";
import { withOutputFlags, writeFrame, writeWarning, type OutputFlags } from "../output.ts";
import { withReaderFlags } from "../reader-flags.ts";

/** Each file under its table's name, which `name=file` gives outright unless it starts with a real file or folder. */
function namedFiles(words: string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const word of words) {
    const isPath = existsSync(word.split(/[/\\]/, 1)[0]!);
    const [, given, file = word] = (isPath ? null : /^(\w+)=(.+)$/s.exec(word)) ?? [];
    const name = given ?? tableNameOf(file);
    if (files.has(name))
      throw new RangeError(`Two files would be the table ${quoted(name)}. Name one, as in other=${file}.`);
    files.set(name, file);
  }
  return files;
}

export function addSql(program: Command): void {
  const command = program
    .command("sql")
    .description("run a SQL query over files")
    .argument("<query>")
    .argument("[files...]", "each is a table named after the file, or as in name=file");
  withReaderFlags(withOutputFlags(withEngineFlags(command, "maxRows"), "csv")).action(
    async (query: string, words: string[], flags: OutputFlags & EngineFlags) => {
      if (flags.engine === "duckdb") return writeFrame(await queryOnDuckDb(query, namedFiles(words), flags), flags);
      const tables: [string, DataFrame][] = [];
      for (const [name, file] of namedFiles(words)) tables.push([name, await readInput(file, flags)]);
      const { sqldf } = await import("@ogive/sqldf");
      await writeFrame(await sqldf(query, Object.fromEntries(tables), { onWarning: writeWarning }), flags);
    },
  );
}
