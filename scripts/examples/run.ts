import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { format, inspect } from "node:util";
import ts from "typescript";
import { copyExampleFiles } from "./example-files.ts";
import { instrument } from "./instrument.ts";
import { matches, plain, Shown } from "./matches.ts";
import { moduleText, type Problem, type Program } from "./program.ts";

const tidy = (text: string): string => text.replace(/[ \t]+$/gm, "").trimEnd();

/** Runs a program in an empty folder of its own, and checks what it claims to give and to print. */
export async function run(program: Program, scratch: string): Promise<Problem[]> {
  const { file } = program;
  const blocks = program.blocks.filter((block) => block.runs);
  const problems: Problem[] = [];
  const printed = new Map<number, string>();
  let current = blocks[0]?.line ?? 1;
  const $example = {
    begin: (line: number) => (current = line),
    shown: (spelling: string) => new Shown(spelling),
    equal(line: number, actual: unknown, claimed: unknown) {
      if (!matches(actual, claimed))
        problems.push({ file, line, message: `The value is ${inspect(plain(actual), { depth: 4 })}` });
    },
    async throws(line: number, call: () => Promise<unknown>, claimed: string) {
      const message = await call().then(() => undefined, String);
      if (!message?.includes(claimed)) problems.push({ file, line, message: `It throws ${message ?? "nothing"}` });
    },
  };
  const { log, warn } = console;
  const home = process.cwd();
  const folder = mkdtempSync(join(scratch, "run-"));
  Object.assign(globalThis, { $example });
  console.log = (...parts: unknown[]) => printed.set(current, `${printed.get(current) ?? ""}${format(...parts)}\n`);
  console.warn = () => {};
  try {
    const code = instrument(moduleText(program, blocks, ({ line }) => `;$example.begin(${line});`));
    const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ESNext };
    writeFileSync(`${folder}.mjs`, ts.transpileModule(code, { compilerOptions }).outputText);
    copyExampleFiles(code, folder);
    process.chdir(folder);
    await import(pathToFileURL(`${folder}.mjs`).href);
  } catch (error) {
    return [...problems, { file, line: current, message: `This block fails: ${String(error)}` }];
  } finally {
    Object.assign(console, { log, warn });
    process.chdir(home);
  }
  for (const { line, output } of blocks) {
    const fresh = `${tidy(printed.get(line) ?? "")}\n`;
    if (output === undefined || tidy(output.text) === tidy(fresh)) continue;
    problems.push({
      file,
      line: output.line,
      message: `The output is\n${fresh}`,
      replacement: { stale: output.text, fresh },
    });
  }
  return problems;
}
