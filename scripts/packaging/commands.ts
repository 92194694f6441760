import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";

/** What pnpm tells its own scripts, and the NODE_ENV that Vite sets, would mislead the npm and pnpm that are started here. */
function environment(): NodeJS.ProcessEnv {
  const misleads = /^NODE_ENV$|^npm_(?!config_(registry|cache|.*proxy|cafile))/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !misleads.test(name)));
}

/** An environment with Node and npm, and without the tools that npm and pnpm have put on the path. */
export function newUserEnvironment(): NodeJS.ProcessEnv {
  const PATH = process.env.PATH!.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  const quiet = { NO_COLOR: "1", npm_config_audit: "false", npm_config_prefer_offline: "true" };
  return { ...environment(), ...quiet, PATH: PATH.join(delimiter) };
}

function outputOf(cwd: string, env: NodeJS.ProcessEnv, program: string, words: string[]): string {
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`${program} ${words.join(" ")} failed in ${cwd}:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs a program and gives its standard output; a failure throws with all that it printed. */
export function run(cwd: string, program: string, ...words: string[]): string {
  return outputOf(cwd, environment(), program, words);
}

/** The same for lines that a new user types. The first that fails ends them, in a list joined by `&&` too. */
export function runAsTyped(cwd: string, lines: string): string {
  return outputOf(cwd, newUserEnvironment(), "bash", ["-c", lines.trim().replaceAll("\n", " || exit\n")]);
}

/** A new project with nothing installed. */
export function emptyProject(scratch: string, manifest: object = {}): string {
  const folder = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }));
  return folder;
}
