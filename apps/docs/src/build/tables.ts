import type { MarkdownRenderer } from "vitepress";

/** In pixels: the text of a page on a phone, a character of a table at its widest, and a cell's padding. */
const [PHONE, CHARACTER, PADDING] = [312, 8.4, 20];
/** The characters that a line of prose needs. */
const SHORTEST_LINE = 14;

function leastWidth(text: string): number {
  const longestWord = Math.max(...text.split(" ").map((word) => word.length));
  return PADDING + CHARACTER * Math.max(longestWord, Math.min(text.length, SHORTEST_LINE));
}

/**
 * Marks each table that is too wide for a phone, and gives its cells their headings. The style sheet then shows it a
 * row at a time, since a number that is cut at the screen's edge reads as another: 5.06e-09 as 5.06.
 */
export function markWideTables(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("wide-tables", ({ tokens }) => {
    let [table, headings, widths, column] = [tokens[0]!, [] as string[], [] as number[], 0];
    tokens.forEach((token, i) => {
      if (token.type === "table_open") [table, headings, widths] = [token, [], []];
      else if (token.type === "tr_open") column = 0;
      else if (token.type === "th_open" || token.type === "td_open") {
        const text = tokens[i + 1]!.children!.map(({ type, content }) => (type === "html_inline" ? "" : content)).join(
          "",
        );
        if (token.type === "th_open") headings.push(text);
        else if (headings[column]) token.attrSet("data-heading", headings[column]!);
        widths[column] = Math.max(widths[column] ?? 0, leastWidth(text));
        column++;
      } else if (token.type === "table_close" && widths.reduce((total, width) => total + width) > PHONE)
        table.attrJoin("class", "wide-table");
    });
  });
  // VitePress's own rule leaves out a table's attributes.
  markdown.renderer.rules.table_open = (tokens, i) =>
    `<table tabindex="0"${markdown.renderer.renderAttrs(tokens[i]!)}>\n`;
}
