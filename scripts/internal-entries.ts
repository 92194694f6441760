// Fails unless each `internal` entry lists its names, and another package or a README's example imports each of them.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, packages, root } from "./workspace.ts";

const NAMED = /(?:import|export|const) (?:type )?\{([^}]*)\} (?:from |= await import\()"([^"]+)"/g;

/** Each name between the braces of a file's imports and re-exports: as it comes, as it is passed on, and from where. */
function namesIn(file: string): { theirs: string; ours: string; from: string }[] {
  return [...readFileSync(file, "utf8").matchAll(NAMED)].flatMap(([, list, from]) =>
    [...list!.matchAll(/(?:type )?(\w+)(?: as (\w+))?/g)].map(([, theirs, ours]) => ({
      theirs: theirs!,
      ours: ours ?? theirs!,
      from: from!,
    })),
  );
}

const code = ["packages", "apps"].flatMap((folder) => filesIn(join(root, folder), ".ts"));
const sources = [...code, ...filesIn(join(root, "packages"), "README.md")];
const imported = new Set(
  sources
    .filter((file) => !file.endsWith(".d.ts"))
    .flatMap((file) => namesIn(file).map(({ theirs, from }) => `${from} ${theirs}`)),
);

const problems = packages().flatMap(({ name, folder }) => {
  const entry = join(folder, "src/internal.ts");
  if (!existsSync(entry)) return [];
  const unused = namesIn(entry).filter(({ ours }) => !imported.has(`${name}/internal ${ours}`));
  return [
    ...(/^export (type )?\*/m.test(readFileSync(entry, "utf8")) ? [`${name}/internal must list its names.`] : []),
    ...unused.map(({ ours }) => `${name}/internal exports ${ours}, which no other package imports.`),
  ];
});

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
