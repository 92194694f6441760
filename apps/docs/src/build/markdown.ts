import { slug } from "github-slugger";
import type { MarkdownOptions } from "vitepress";
import { unlinkRepositoryFiles } from "./links.ts";
import { markWideTables } from "./tables.ts";

/** How pages are read, by the site's build and by its search index. */
export const markdown: MarkdownOptions = {
  theme: { light: "github-light-default", dark: "github-dark-default" },
  // A heading has the same address here as on a code host.
  anchor: { slugify: slug },
  // With plain braces, an options object at the end of a line would be taken for attributes.
  attrs: { leftDelimiter: "{:" },
  config(renderer) {
    renderer.use(unlinkRepositoryFiles).use(markWideTables);
    renderer.renderer.rules.code_inline = (tokens, i) =>
      `<code v-pre>${renderer.utils.escapeHtml(tokens[i]!.content)}</code>`;
  },
};
