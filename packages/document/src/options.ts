import type { Shown, TableOptions } from "@ogive/display";
import type { WarningOptions } from "@ogive/numeric";
import type { Plot } from "@ogive/plot";

/** A result or a plot, with what a paper says about it. A caption or a label gives it a number. */
export interface CaptionedPart extends Pick<TableOptions, "digits" | "format" | "missing" | "labels"> {
  /** The result or the plot. */
  readonly content: Shown<never, never> | Plot;
  /** Its caption, in Markdown. Default: none, or with a label, the table's own. */
  readonly caption?: string | undefined;
  /** The name by which the text refers to it, as `@tbl-baseline` or `@fig-survival` does. */
  readonly label?: string | undefined;

  /** What a screen reader says of a plot. Default: the plot's description. */
  readonly alt?: string | undefined;
  /** A plot's width in inches. Default: its own, at 96 pixels to the inch, or the page's if that is less. */
  readonly width?: number | undefined;
  /** A plot's height in inches. Default: its own. */
  readonly height?: number | undefined;
}

/** Markdown text, a result, a plot, or either of those with a caption. */
export type DocumentPart = string | Shown<never, never> | Plot | CaptionedPart;

/** The options of {@link saveDocument}. */
export interface DocumentOptions extends WarningOptions {
  /** The title, in Markdown. Default: none. */
  readonly title?: string | undefined;
  /** A line under the title. Default: none. */
  readonly subtitle?: string | undefined;
  /** The authors' names, each alone or with an affiliation. Default: none. */
  readonly authors?: readonly (string | { readonly name: string; readonly affiliation?: string })[] | undefined;
  /** The date, as it is to be printed. Default: none. */
  readonly date?: string | undefined;
  /** The abstract, in Markdown. Default: none. */
  readonly abstract?: string | undefined;
  /** Whether there is a table of contents. Default false. */
  readonly toc?: boolean | undefined;
  /** How many levels of headings the table of contents has. Default 3. */
  readonly tocDepth?: number | undefined;
  /** Whether headings are numbered. Default false. */
  readonly numberSections?: boolean | undefined;
  /** The language of the text, for spelling checkers and screen readers. Default `"en"`. */
  readonly lang?: string | undefined;
  /** The size of Word's pages. Default `"a4"`. */
  readonly paper?: "a4" | "letter" | undefined;
  /** Whether pages are wider than they are high. Default false. */
  readonly landscape?: boolean | undefined;
}
