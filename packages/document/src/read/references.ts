import type { Text } from "mdast";
import type { Content, Place } from "../tree.ts";
import { noteName } from "./links.ts";

const LABEL = String.raw`(?:fig|tbl|sec|eq)-[\p{L}\p{N}_-]*[\p{L}\p{N}]`;
/** The parser leaves the mark of a footnote as text where it has not seen the note, as in a caption or a title. */
const NOTE = String.raw`\[\^([^\s\[\]]+)\]`;
const REFERENCE = new RegExp(String.raw`\[@(${LABEL})\]|(?<![\p{L}\p{N}])@(${LABEL})|${NOTE}`, "gu");

function split(node: Text, source: string): Content[] {
  const { value, data } = node;
  const nodes: Content[] = [];
  let end = 0;
  for (const match of value.matchAll(REFERENCE)) {
    const isNote = match[3] !== undefined;
    const label = match[1] ?? match[2] ?? match[3]!;
    if (isNote ? !source.includes(match[0]) || source.includes(`\\${match[0]}`) : source.includes(`\\@${label}`))
      continue;
    const start = data!.place!;
    const below = value.slice(0, match.index).split("\n").length - 1;
    const place: Place = start.line === undefined ? start : { ...start, line: start.line + below };
    nodes.push(
      { type: "text", value: value.slice(end, match.index) },
      isNote
        ? { type: "footnoteReference", label, identifier: noteName(place, label) }
        : { type: "crossReference", label, value: "", data: { place } },
    );
    end = match.index + match[0].length;
  }
  return end === 0 ? [node] : [...nodes, { type: "text", value: value.slice(end) }];
}

/** Finds each `@fig-name` and `[^note]` that has no backslash before it. */
export function withReferences(siblings: Content[], sourceOf: (node: Content) => string): Content[] {
  return siblings.flatMap((node) => (node.type === "text" ? split(node, sourceOf(node)) : node));
}
