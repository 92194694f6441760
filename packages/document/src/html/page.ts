import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { escapeHtml } from "@ogive/display/internal";
import type { Paper } from "../paper.ts";
import { headingText } from "../prepare/numbering.ts";
import { descendants, errorAt, type Formula } from "../tree.ts";
import { htmlOf, type HtmlContext, safe } from "./nodes.ts";
import { styleOf } from "./style.ts";

/** MathML, and the styles that browsers need for it. */
async function mathematics(): Promise<{ write: HtmlContext["formula"]; style: string }> {
  const asset = (name: string): Promise<Buffer> =>
    readFile(createRequire(import.meta.url).resolve(`temml/dist/${name}`));
  const [{ default: temml }, css, font] = await Promise.all([
    import("temml"),
    asset("Temml-Local.css"),
    asset("Temml.woff2"),
  ]);
  const write = ({ value, display, data }: Formula): string => {
    try {
      return temml.renderToString(value, { displayMode: display, throwOnError: true, annotate: false });
    } catch (cause) {
      throw errorAt(data?.place, `${(cause as Error).message.trim()} (If a $ is no formula, write it as \\$.)`);
    }
  };
  return { write, style: String(css).replace("'Temml.woff2'", `data:font/woff2;base64,${font.toString("base64")}`) };
}

function contentsHtml({ contents }: Paper): string {
  const items = contents.map(
    ({ heading, level }) =>
      `<li style="margin-left:${1.25 * (level - 1)}em"><a href="#${safe(heading.label!)}">${safe(headingText(heading))}</a></li>`,
  );
  return items.length > 0 ? `<nav aria-label="Contents"><h2>Contents</h2><ul>\n${items.join("\n")}\n</ul></nav>\n` : "";
}

function footnotesHtml({ footnotes }: Paper, context: HtmlContext): string {
  const items = footnotes.map(({ identifier: n, children }) => {
    const back = ` <a class="back" href="#cite:${n}" aria-label="Back to the text">↩\ufe0e</a>`;
    return `<li id="note:${n}">${htmlOf(children, context).replace(/(<\/p>\n)?$/, `${back}$1`)}</li>`;
  });
  return items.length > 0 ? `<section class="footnotes"><ol>\n${items.join("\n")}\n</ol></section>\n` : "";
}

/** One page with no script, which asks the network for nothing. */
export async function htmlPage(paper: Paper): Promise<string> {
  const { front, body, footnotes, title, options } = paper;
  const hasFormulas = [...descendants([...front, ...body, ...footnotes])].some(({ type }) => type === "formula");
  const math = hasFormulas ? await mathematics() : { write: () => "", style: "" };
  const context: HtmlContext = { formula: math.write, cited: new Set(), plots: 0, landscape: !!options.landscape };
  const header = front.length > 0 ? `<header>\n${htmlOf(front, context)}</header>\n` : "";
  return `<!doctype html>
<html lang="${escapeHtml(options.lang ?? "en")}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Ogive">
<title>${safe(title)}</title>
<link rel="icon" href="data:,">
<style>${math.style}${styleOf(context.landscape)}</style>
</head>
<body>
<main>
${header}${contentsHtml(paper)}${htmlOf(body, context)}${footnotesHtml(paper, context)}</main>
</body>
</html>
`;
}
