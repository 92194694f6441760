// Makes a page, a thumbnail and a specification of each example in packages/plot/gallery.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { plot } from "ogive";
import { empty, GENERATED, PAGES, PUBLIC, REPOSITORY, SITE, write } from "../build/folders.ts";
import { shownSource, withOneImport } from "./gallery-source.ts";

/** A heading of the gallery, with its charts. */
export interface GallerySection {
  title: string;
  examples: { name: string; title: string; description: string }[];
}

interface Example {
  section: string;
  title: string;
  description: string;
  default: plot.Plot;
}

const EXAMPLES = join(REPOSITORY, "packages/plot/gallery");
const VEGA_DATA = join(SITE, "node_modules/vega-datasets/data");
const FIRST_SECTIONS = ["One-line charts", "Interaction"];
const THUMBNAIL_SCALE = 0.9;

async function thumbnail(chart: plot.Plot, spec: string): Promise<Uint8Array> {
  const key = createHash("sha256").update(`${THUMBNAIL_SCALE}${spec}`).digest("hex");
  const cached = join(SITE, ".cache/thumbnails", `${key}.png`);
  if (!existsSync(cached)) write(cached, await chart.toPng({ scale: THUMBNAIL_SCALE }));
  return readFileSync(cached);
}

function page(name: string, { title, description }: Example, source: string): string {
  return `---
aside: false
description: ${JSON.stringify(description)}
---

# ${title}

${description}

<LiveChart name="${name}" />

\`\`\`ts
${source}\`\`\`

[Edit this in the playground](../playground.md?gallery=${name}), or [install Ogive](../getting-started.md#install), save the code
as \`chart.ts\` and run \`npx tsx chart.ts\`.
`;
}

/** Copies the Vega data sets that the examples load, so that they run in the playground too. */
function copyData(sources: string[]): void {
  const names = new Set(Array.from(sources.join().matchAll(/"vega\/([^"]+)"/g), (match) => match[1]));
  const files = readdirSync(VEGA_DATA).filter((file) => names.has(file.replace(/\.\w+$/, "")));
  empty(join(PUBLIC, "data"));
  for (const file of files) copyFileSync(join(VEGA_DATA, file), join(PUBLIC, "data", file));
}

for (const folder of [join(PAGES, "gallery"), join(PUBLIC, "charts")]) empty(folder);
const sections = new Map<string, GallerySection["examples"]>(FIRST_SECTIONS.map((title) => [title, []]));
const sources: string[] = [];
for (const name of readdirSync(EXAMPLES).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? [])) {
  const original = readFileSync(join(EXAMPLES, `${name}.ts`), "utf8");
  // What runs here has the imports that the page shows, so a name that `ogive` lacks fails the build.
  const file = join(SITE, ".cache/gallery", `${name}.ts`);
  write(file, withOneImport(original));
  const example = (await import(pathToFileURL(file).href)) as Example;
  const { section, title, description, default: chart } = example;
  const source = shownSource(original);
  const spec = JSON.stringify(chart);
  write(join(PUBLIC, "charts", `${name}.json`), spec);
  write(join(PUBLIC, "charts", `${name}.txt`), source);
  write(join(PUBLIC, "charts", `${name}.png`), await thumbnail(chart, spec));
  write(join(PAGES, "gallery", `${name}.md`), page(name, example, source));
  sections.set(section, [...(sections.get(section) ?? []), { name, title, description }]);
  sources.push(source);
}
copyData(sources);
const index: GallerySection[] = Array.from(sections, ([title, examples]) => ({ title, examples }));
write(join(GENERATED, "gallery.json"), JSON.stringify(index));
