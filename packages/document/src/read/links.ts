import type { Definition } from "mdast";
import { type Content, descendants, type Place } from "../tree.ts";

/** Any other scheme, such as `javascript:`, could run something. Browsers pass over spaces and controls in one. */
function isSafe(url: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\s\p{Cc}]/gu, ""))?.[1];
  return scheme === undefined || /^(https?|ftp|mailto|tel|doi)$/i.test(scheme);
}

/** A footnote's name is shared by all of its source, captions and title too, and by no other text of the document. */
export function noteName({ source }: Place, label: string): string {
  return `${source} ${label.toUpperCase().toLowerCase()}`;
}

/** Gives links the addresses that are defined elsewhere in the text, names footnotes, and makes images pictures. */
export function withLinks(all: Content[], start: Place): (siblings: Content[]) => Content[] {
  const definitions = [...descendants(all)].filter((node): node is Definition => node.type === "definition");
  const targetOf = (node: { identifier: string } | { url: string }): Pick<Definition, "url" | "title"> =>
    "url" in node ? node : definitions.find(({ identifier }) => identifier === node.identifier)!;
  return (siblings) =>
    siblings.flatMap((node): Content[] => {
      switch (node.type) {
        case "definition":
          return [];
        case "footnoteDefinition":
        case "footnoteReference":
          return [{ ...node, identifier: noteName(start, node.identifier) }];
        case "link":
        case "linkReference": {
          const { url, title } = targetOf(node);
          return isSafe(url) ? [{ type: "link", url, title, children: node.children }] : node.children;
        }
        case "image":
        case "imageReference": {
          const { position, data } = node;
          return [{ type: "picture", source: targetOf(node).url, alt: node.alt ?? "", position, data }];
        }
        default:
          return [node];
      }
    });
}
