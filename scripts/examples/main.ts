// Type-checks and runs the examples in Markdown pages and doc comments; docs/contributing.md gives the conventions.
// main.ts [FILE_OR_FOLDER...] [--update]
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { filesIn, packages, root } from "../workspace.ts";
import { commentBlocks, markdownBlocks } from "./extract.ts";
import { impliedImports, type Problem, type Program } from "./program.ts";
import { run } from "./run.ts";
import { typeCheck } from "./type-check.ts";

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { update: { type: "boolean" } } });
const conditions = process.execArgv.flatMap((flag) => /^--conditions=(.*)/.exec(flag)?.[1] ?? []);
const published = packages();

/** A project in which every package is installed. */
function makeProject(): string {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const project = mkdtempSync(join(root, ".cache", "examples-"));
  mkdirSync(join(project, "node_modules", "@ogive"), { recursive: true });
  for (const { name, folder } of published) symlinkSync(folder, join(project, "node_modules", name), "junction");
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  writeFileSync(join(project, "load.mjs"), "export const load = (name) => import(name);");
  return project;
}

async function programsIn(file: string, project: string): Promise<Program[]> {
  const text = readFileSync(file, "utf8");
  const blocks = file.endsWith(".md") ? markdownBlocks(text) : commentBlocks(text);
  if (blocks.length === 0) return [];
  if (file.endsWith(".md")) return [{ file, blocks, preamble: "" }];
  const { load } = (await import(pathToFileURL(join(project, "load.mjs")).href)) as {
    load(name: string): Promise<object>;
  };
  const exporters = new Map<string, string>();
  for (const from of ["ogive", published.find(({ folder }) => file.startsWith(join(folder, "src")))!.name]) {
    for (const name of Object.keys(await load(from))) exporters.set(name, from);
  }
  return blocks.map((block) => ({ file, blocks: [block], preamble: impliedImports(block.code, exporters) }));
}

function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return [...filesIn(path, ".md"), ...filesIn(path, ".ts").filter((file) => /[\\/]src[\\/]/.test(file))];
}

/** Rewrites stale output blocks, from the bottom up so that line numbers hold. */
function update(problems: Problem[]): void {
  for (const { file, line, replacement } of problems.toSorted((a, b) => b.line - a.line)) {
    if (replacement === undefined) continue;
    const lines = readFileSync(file, "utf8").split("\n");
    lines.splice(line - 1, replacement.stale.split("\n").length - 1, replacement.fresh.trimEnd());
    writeFileSync(file, lines.join("\n"));
  }
}

Object.assign(process.env, { COLUMNS: "80", NO_COLOR: "1" });
process.stdout.columns = 80;
const project = makeProject();
try {
  const everything = ["README.md", "docs", "packages"].map((path) => join(root, path));
  const paths =
    positionals.length > 0 ? positionals.map((path) => resolve(process.env.INIT_CWD ?? ".", path)) : everything;
  const programs: Program[] = [];
  for (const file of paths.flatMap(filesAt)) programs.push(...(await programsIn(file, project)));
  let problems = typeCheck(programs, project, conditions);
  for (const program of programs) problems.push(...(await run(program, project)));
  if (flags.update) {
    update(problems);
    problems = problems.filter((problem) => problem.replacement === undefined);
  }
  for (const { file, line, message } of problems) console.log(`${relative(root, file)}:${line}: ${message}`);
  console.log(`${programs.flatMap((program) => program.blocks).length} examples checked, ${problems.length} problems`);
  process.exitCode = problems.length > 0 || programs.length === 0 ? 1 : 0;
} finally {
  rmSync(project, { recursive: true });
}
