import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vitepress";
import { GENERATED, SITE } from "./folders.ts";

/** Packages of which the site serves fonts or data, and no module. */
const COPIED = ["@fontsource-variable/inter", "@fontsource-variable/source-serif-4", "vega-datasets"];

const PREFACE = `This site is under the MIT licence, like Ogive. It includes parts of the packages below.
The page "Example data sets" gives the source and terms of each data set.`;

function noticeIn(folder: string): { name: string; text: string } {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|notice|copying)/i.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), "utf8").trim());
  if (!license && texts.length === 0) throw new Error(`${name} states no licence.`);
  return { name: `${name} ${version}`, text: texts.join("\n\n") || `Licence: ${license}, as the manifest states.` };
}

function noticesFor(modules: string[]): string {
  const bundled = modules.flatMap((id) => /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/.][^/]*)\//.exec(id)?.[1] ?? []);
  const folders = new Set([...bundled, ...COPIED.map((name) => join(SITE, "node_modules", name))]);
  const namesByText = new Map<string, Set<string>>();
  for (const { name, text } of [...folders].map(noticeIn).sort((a, b) => (a.name < b.name ? -1 : 1)))
    namesByText.set(text, (namesByText.get(text) ?? new Set<string>()).add(name));
  const notices = [...namesByText].map(([text, names]) => `${[...names].join("\n")}\n\n${text}`);
  return `\ufeff${[PREFACE, ...notices].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}

/** Writes the licence of every package that the pages or the playground's runtime bundle. */
export function thirdPartyNotices(): Plugin {
  return {
    name: "third-party-notices",
    apply: (_, { command, isSsrBuild }) => command === "build" && !isSsrBuild,
    generateBundle(_, bundle) {
      const inPages = Object.values(bundle).flatMap((part) => (part.type === "chunk" ? part.moduleIds : []));
      const inRuntime = JSON.parse(readFileSync(join(GENERATED, "runtime-modules.json"), "utf8")) as string[];
      const source = noticesFor([...inPages, ...inRuntime].map((id) => id.replaceAll("\\", "/")));
      this.emitFile({ type: "asset", fileName: "third-party-notices.txt", source });
    },
  };
}
