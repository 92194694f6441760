export type { CaptionedPart, DocumentOptions, DocumentPart } from "./options.ts";
export { saveDocument } from "./save-document.ts";
