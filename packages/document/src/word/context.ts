import type { ILevelsOptions } from "docx";
import type { Picture } from "../tree.ts";

// Word measures in twips, 20 to the point.
export const TWIPS_PER_PIXEL = 15;
/** One step of a list or a quotation. */
export const INDENT = 480;

export interface WordContext {
  /** The room for text, in twips. */
  readonly width: number;
  readonly height: number;
  /** A PNG of each SVG picture. */
  readonly rasters: ReadonlyMap<Picture, Uint8Array>;
  /** Word's name for each label, since it takes few characters. */
  readonly bookmarks: ReadonlyMap<string, string>;
  /** Each list is added as it is met, since each counts by itself. */
  readonly lists: { reference: string; levels: ILevelsOptions[] }[];
  /** The footnotes that have been cited so far. */
  readonly cited: Set<string>;
  /** The left margin, in twips, and the style of paragraphs, within a list, a quotation or a note. */
  readonly indent: number;
  readonly style: string;
}
