// Writes the API reference from the doc comments, and fails if an export has none.
import { join } from "node:path";
import { Application, Converter } from "typedoc";
import { load as includeUnexportedTypes } from "typedoc-plugin-missing-exports";
import { packages } from "../../../../../scripts/workspace.ts";
import { empty, GENERATED, PAGES, REPOSITORY, write } from "../../build/folders.ts";
import { completions } from "./completions.ts";
import { SUPPORTING_PAGE } from "./links.ts";
import { spellOutLiterals } from "./literals.ts";
import { exportsOf } from "./model.ts";
import { indexPage, packagePage, supportingPage } from "./pages.ts";
import { boundTypeParameters } from "./type-parameters.ts";
import { undocumented } from "./undocumented.ts";

// `ogive` only passes names on, and does not pass on those of `cells`, which serves the REPL, notebooks and playground.
const entryPoints = packages()
  .filter(({ name }) => name !== "ogive" && name !== "@ogive/cells")
  .map(({ folder }) => join(folder, "src/index.ts").replaceAll("\\", "/"));

const typedoc = await Application.bootstrap({
  entryPoints,
  tsconfig: join(REPOSITORY, "tsconfig.json"),
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludeProtected: true,
  excludeTags: ["@ts-expect-error"],
  sort: ["source-order"],
  readme: "none",
  logLevel: "Error",
});
includeUnexportedTypes(typedoc);
typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, spellOutLiterals);
const project = await typedoc.convert();
if (!project) throw new Error("TypeDoc could not read the packages.");
boundTypeParameters(project);
// A package whose names are all on another's page, as display's are, has no page of its own.
const modules = project.children!.filter((module) => exportsOf(module).length > 0);
for (const module of modules) module.name = module.name.replace(/\/src$/, "");

const bare = undocumented(modules);
if (bare.length > 0) throw new Error(`These need a doc comment:\n${bare.join("\n")}`);

empty(join(PAGES, "api"));
write(join(PAGES, "api/index.md"), indexPage(modules));
for (const module of modules) write(join(PAGES, "api", `${module.name}.md`), packagePage(module));
write(join(PAGES, "api", `${SUPPORTING_PAGE}.md`), supportingPage());
write(join(GENERATED, "completions.json"), JSON.stringify(completions(modules)));
