import { copyFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.ts";

/** Copies into `folder` each file of `examples/` that the code names, as a page tells its reader to. */
export function copyExampleFiles(code: string, folder: string): void {
  const examples = join(root, "examples");
  const named = readdirSync(examples).filter((name) => code.includes(`readData("${name}"`));
  for (const name of named) copyFileSync(join(examples, name), join(folder, name));
}
