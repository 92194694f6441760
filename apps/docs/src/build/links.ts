import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { MarkdownRenderer } from "vitepress";
import { DOCS, DOWNLOADS, REPOSITORY } from "./folders.ts";

/**
 * A link to a file of the repository works on a code host. The site keeps only its words, unless the file is one of the
 * `DOWNLOADS`.
 */
export function unlinkRepositoryFiles(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("repository-files", ({ tokens, env }) => {
    const page: string | undefined = env.realPath ?? env.path;
    for (const parts of tokens.map((token) => token.children ?? [])) {
      parts.forEach((part, i) => {
        const href = part.type === "link_open" ? part.attrGet("href")! : "";
        if (!page || !href.startsWith("../")) return;
        const target = resolve(dirname(page), href.replace(/#.*/, ""));
        if (!relative(DOCS, target).startsWith("..")) return;
        if (!existsSync(target)) throw new Error(`${page} links to ${href}, which does not exist.`);
        if (DOWNLOADS.some((file) => join(REPOSITORY, file) === target)) {
          // The site's root is `docs/`, one folder further down.
          part.attrSet("href", href.slice("../".length));
          return part.attrSet("download", "");
        }
        for (const end of [part, parts.slice(i).find(({ type }) => type === "link_close")!])
          Object.assign(end, { type: "text", content: "" });
      });
    }
  });
}

/** Throws if a built page links to a file or a heading that isn't there. VitePress checks neither menus nor headings. */
export function checkLinks(folder: string, base: string): void {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
  const pages = new Map(files.map((file) => [join(folder, file), readFileSync(join(folder, file), "utf8")]));
  const dead = new Set<string>();
  for (const file of files.filter((file) => file !== "404.html")) {
    for (const [, href] of pages.get(join(folder, file))!.matchAll(/<(?:a|img)\b[^>]*? (?:href|src)="([^"]*)"/g)) {
      const { protocol, pathname, hash } = new URL(href!, `site://site${base}${file}`);
      if (protocol !== "site:") continue;
      const target = join(folder, decodeURIComponent(pathname.replace(/\/$/, "/index.html").slice(base.length)));
      const id = decodeURIComponent(hash.slice(1));
      if (!existsSync(target) || (id && !pages.get(target)?.includes(` id="${id}"`))) dead.add(`${file}: ${href}`);
    }
  }
  if (dead.size > 0) throw new Error(`Dead links:\n${[...dead].join("\n")}`);
}
