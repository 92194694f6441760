import type { PhrasingContent } from "mdast";
import type { DocumentOptions } from "./options.ts";
import { parseMarkdown, parsePhrase } from "./read/parse.ts";
import type { Content, Front, Place } from "./tree.ts";

/** The title block and the abstract. `placeOf` says where an option was given. */
export function frontNodes(options: DocumentOptions, placeOf: (option: string) => Place): Content[] {
  const line = (role: Front["role"], children: PhrasingContent[]): Front[] =>
    children.length > 0 ? [{ type: "front", role, children }] : [];
  const given = (name: "title" | "subtitle" | "date"): Front[] =>
    line(name, parsePhrase(options[name] ?? "", placeOf(name)));
  const phrase = (text: string): PhrasingContent[] => parsePhrase(text, placeOf("authors"));
  const mark = (position: number): PhrasingContent => ({
    type: "script",
    tag: "sup",
    children: [{ type: "text", value: String(position + 1) }],
  });

  const authors = (options.authors ?? []).map((author) => (typeof author === "string" ? { name: author } : author));
  const affiliations = [...new Set(authors.flatMap(({ affiliation }) => affiliation || []))];
  const isMarked = affiliations.length > 1 || authors.some(({ affiliation }) => !affiliation);
  const names = authors.flatMap(({ name, affiliation }, i): PhrasingContent[] => [
    ...(i > 0 ? [{ type: "text", value: ", " } as const] : []),
    ...phrase(name),
    ...(isMarked && affiliation ? [mark(affiliations.indexOf(affiliation))] : []),
  ]);
  const abstract = parseMarkdown(options.abstract ?? "", placeOf("abstract"));
  return [
    ...given("title"),
    ...given("subtitle"),
    ...line("author", names),
    ...affiliations.flatMap((text, i) => line("affiliation", [...(isMarked ? [mark(i)] : []), ...phrase(text)])),
    ...given("date"),
    ...(abstract.length > 0 ? [{ type: "abstract", children: abstract } as const] : []),
  ];
}
