export { floatsOf } from "./floats.ts";
export { formatOfPath, type OutputFormat } from "./formats.ts";
export { frontNodes } from "./front.ts";
export { shownNode } from "./parts.ts";
export { parseMarkdown, parsePhrase } from "./read/parse.ts";
export { checkDocumentOptions, checkPartOptions, type PartOptions } from "./settings.ts";
export { type Content, descendants, errorAt, type Place, placeText } from "./tree.ts";
export { writeDocument } from "./write-document.ts";
