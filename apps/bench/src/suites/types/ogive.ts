import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cachePath } from "../../data/cached-file.ts";
import { task, type Contender } from "../../harness/types.ts";
import { runNode } from "../startup/run-node.ts";
import { programs } from "./programs.ts";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const FLAGS = ["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];

const contender: Contender = (size) =>
  Object.fromEntries(
    Object.entries(programs(size)).map(([name, text], i) => {
      const path = cachePath(`typed-${size}-${i}.ts`);
      writeFileSync(path, text);
      // A compile error makes the run throw.
      const check = () => runNode(TSC, ...FLAGS, path);
      return [name, task(check, (output) => [output])];
    }),
  );

export default contender;
