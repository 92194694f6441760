// npm start: installs, builds, and runs the command line; with no arguments, on the example file.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { BUILD_PACKAGES, root, withPnpm } from "./pnpm.js";

withPnpm(BUILD_PACKAGES, { output: 2 });
const words = process.argv.length > 2 ? process.argv.slice(2) : ["summary", join(root, "examples", "airquality.csv")];
const bin = join(root, "packages", "ogive", "bin.js");
const { status } = spawnSync(process.execPath, [bin, ...words], { cwd: process.env.INIT_CWD, stdio: "inherit" });
process.exitCode = status ?? 1;
