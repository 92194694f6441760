import type { Definition } from "mdast";
import { type Content, descendants, type Place, placeText } from "../tree.ts";

/** Any other scheme, such as `javascript:`, could run something. Browsers pass over spaces and controls in one. */
function isSafe(url: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\s\p{Cc}]/gu, ""))?.[1];
  return scheme === undefined || /^(https?|ftp|mailto|tel|doi)$/i.test(scheme);
}

/**
 * Gives links the addresses that are defined elsewhere in the text, and makes images pictures. Footnotes get names
 * that no other text of the document has.
 */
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
          return [{ ...node, identifier: `${placeText(start)} ${node.identifier}` }];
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
