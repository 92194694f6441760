import type { PhrasingContent } from "mdast";
import type { Content } from "../tree.ts";

/** The lines stay, so that later ones keep their numbers. */
export function withoutComments(html: string): string {
  return html.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/[^\n]/g, ""));
}

/** Reads `<br>`, `<sub>` and `<sup>`, which every format can show, and drops comments. Any other tag is text. */
export function withTags(siblings: Content[]): Content[] {
  const nodes: Content[] = [];
  const queue = [...siblings];
  for (let node = queue.shift(); node; node = queue.shift()) {
    if (node.type !== "html") {
      nodes.push(node);
      continue;
    }
    const tag = /^<(su[bp])>$/.exec(node.value)?.[1] as "sub" | "sup" | undefined;
    const last = nodes.at(-1);
    const end = queue.findIndex((other) => other.type === "html" && other.value === `</${tag}>`);
    if (tag && end >= 0) {
      const children = withTags(queue.splice(0, end + 1).slice(0, -1)) as PhrasingContent[];
      nodes.push({ type: "script", tag, children });
    } else if (/^<br\s*\/?>$/i.test(node.value)) nodes.push({ type: "break" });
    else if (!node.value.startsWith("<!--")) nodes.push({ type: "text", value: node.value });
    else if (queue.length === 0 && last?.type === "text") last.value = last.value.trimEnd();
  }
  return nodes;
}
