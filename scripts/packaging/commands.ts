import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Runs a program and gives its standard output; a failure throws with all that it printed. */
export function run(cwd: string, program: string, ...words: string[]): string {
  // What pnpm tells its own scripts, and the NODE_ENV that Vite sets, would mislead the npm and pnpm that are started here.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^NODE_ENV$|^npm_(?!config_(registry|cache|.*proxy|cafile))/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`${program} ${words.join(" ")} failed in ${cwd}:\n${stdout}${stderr}`);
  return stdout;
}

/** A new project with nothing installed. */
export function emptyProject(scratch: string, manifest: object = {}): string {
  const folder = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }));
  return folder;
}
