import type { WarningOptions } from "@ogive/numeric";
import { warn } from "@ogive/numeric/internal";
import type { FootnoteDefinition } from "mdast";
import { type Content, descendants, placeText, rewrite } from "../tree.ts";

/** Takes the footnotes out of the text, and names each by its number, in the order in which they are first cited. */
export function takeFootnotes(
  nodes: Content[],
  options: WarningOptions,
): { body: Content[]; footnotes: FootnoteDefinition[] } {
  const defined = [...descendants(nodes)].filter((node) => node.type === "footnoteDefinition");
  const names = new Set(defined.map(({ identifier }) => identifier));
  const known = (node: Content): Content =>
    node.type === "footnoteReference" && !names.has(node.identifier)
      ? { type: "text", value: `[^${node.label}]` }
      : node;
  const marked = rewrite(nodes, (siblings) => siblings.map(known));
  const body = rewrite(marked, (siblings) => siblings.filter(({ type }) => type !== "footnoteDefinition"));
  const footnotes: FootnoteDefinition[] = [];
  const cite = (within: readonly Content[]): void => {
    for (const node of descendants(within)) {
      if (node.type !== "footnoteReference") continue;
      const note = defined.find(({ identifier }) => identifier === node.identifier)!;
      if (!footnotes.includes(note)) footnotes.push(note);
      node.label = node.identifier = String(footnotes.indexOf(note) + 1);
    }
  };
  cite(body);
  for (const note of footnotes) cite(note.children);
  for (const { label, data } of defined.filter((note) => !footnotes.includes(note)))
    warn(options, "unused-footnote", `${placeText(data!.place!)}: nothing cites [^${label}], so it is left out.`);
  footnotes.forEach((note, i) => (note.label = note.identifier = String(i + 1)));
  return { body, footnotes };
}
