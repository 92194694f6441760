import type { Command } from "commander";
import { readInput } from "../input.ts";
import { write } from "../output.ts";
import { withReaderFlags, type Flags } from "../reader-flags.ts";
import { schemaModule } from "../schema-module.ts";
import { suggestSchema } from "../suggest-schema.ts";

export function addSchema(program: Command): void {
  const command = program
    .command("schema")
    .description("print the columns' types as a TypeScript module")
    .argument("<file>");
  withReaderFlags(command).action(async (file: string, flags: Flags) => {
    const frame = await readInput(file, flags);
    const declared = [flags["types"], flags["schema"]].flatMap((types) => Object.keys(types ?? {}));
    write(schemaModule(suggestSchema(frame, declared)));
  });
}
