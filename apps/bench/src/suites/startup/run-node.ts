import { execFileSync } from "node:child_process";

/** Runs a fresh Node and gives its output. Its environment is all but empty, since some variables slow every start. */
export function runNode(...words: string[]): string {
  return execFileSync(process.execPath, words, {
    cwd: import.meta.dirname,
    env: {},
    encoding: "utf8",
  });
}

/** Runs a few lines as an ES module. */
export function runModule(code: string): string {
  return runNode("--input-type=module", "--eval", code);
}
