import type { FootnoteDefinition, Heading } from "mdast";
import type { DocumentOptions } from "./options.ts";
import type { Content } from "./tree.ts";

/** A document that is ready for a writer: all is numbered, and every picture has its drawing. */
export interface Paper {
  /** The title block and the abstract. */
  readonly front: readonly Content[];
  /** Empty if there is to be no table of contents. */
  readonly contents: readonly { heading: Heading; level: number }[];
  readonly body: readonly Content[];
  readonly footnotes: readonly FootnoteDefinition[];
  /** For a browser's tab and a file's properties. */
  readonly title: string;
  readonly options: DocumentOptions;
}
