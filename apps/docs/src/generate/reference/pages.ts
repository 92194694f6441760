import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type DeclarationReflection, ReflectionKind } from "typedoc";
import { NAMESPACES } from "../../worker/namespaces.ts";
import { REPOSITORY } from "../../build/folders.ts";
import { entry, isFunction } from "./entry.ts";
import { supportingTypes } from "./links.ts";
import { exportsOf } from "./model.ts";

const SECTIONS: Record<string, (item: DeclarationReflection) => boolean> = {
  Functions: isFunction,
  Constants: (item) => item.kindOf(ReflectionKind.Variable) && !isFunction(item),
  Classes: (item) => item.kindOf(ReflectionKind.Class),
  Types: (item) => item.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]),
};

function descriptionOf({ name }: DeclarationReflection): string {
  return JSON.parse(readFileSync(join(REPOSITORY, "packages", name, "package.json"), "utf8")).description;
}

function inUmbrella({ name }: DeclarationReflection): string {
  return NAMESPACES[name] ? `as the namespace \`${NAMESPACES[name]}\`` : "by name";
}

export function packagePage(module: DeclarationReflection): string {
  const items = exportsOf(module).sort((a, b) => a.name.localeCompare(b.name, "en"));
  const sections = Object.entries(SECTIONS).flatMap(([title, holds]) =>
    items.some(holds) ? [`## ${title}`, ...items.filter(holds).map(entry)] : [],
  );
  return `---
pageClass: api
outline: [2, 4]
---

# @ogive/${module.name}

${descriptionOf(module)}. The \`ogive\` package exports all of this ${inUmbrella(module)}.

<div v-pre>

${sections.join("\n\n")}

</div>
`;
}

/** The types that the other pages linked to, so it is written after them. Describing one may link to more. */
export function supportingPage(): string {
  const entries: { name: string; text: string }[] = [];
  for (const item of supportingTypes.keys()) entries.push({ name: item.name, text: entry(item) });
  entries.sort((a, b) => a.name.localeCompare(b.name, "en"));
  return `---
pageClass: api
outline: [2, 4]
---

# Supporting types

Signatures use these names, but no package exports them. One with no definition is worked out by the compiler from the call's arguments.

<div v-pre>

## Types

${entries.map(({ text }) => text).join("\n\n")}

</div>
`;
}

export function indexPage(modules: DeclarationReflection[]): string {
  const rows = modules.map(
    (module) => `| [@ogive/${module.name}](${module.name}.md) | ${descriptionOf(module)} | ${inUmbrella(module)} |`,
  );
  return `---
aside: false
pageClass: api-index
---

# API reference

Every export of every package, from the doc comments that your editor shows too. The examples leave out their imports.

| Package | What it does | In \`ogive\` |
| - | - | - |
${rows.join("\n")}
`;
}
