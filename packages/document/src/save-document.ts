import type { DocumentOptions, DocumentPart } from "./options.ts";

/**
 * Writes Markdown texts, results and plots as one Word file (`.docx`), one offline page (`.html`), or Markdown (`.md`)
 * with its figures in a folder beside it. The file is written whole or not at all, and a frame is shown with all of
 * its rows and columns. A part with a caption or a label is numbered, and the texts refer to it as `@tbl-name` or
 * `@fig-name`. It needs Node.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * const fit = { content: lm("mpg ~ wt", cars), caption: "Fuel use by weight", label: "tbl-fit" };
 * await saveDocument(["Heavy cars use more fuel (@tbl-fit).", fit], "results.docx", { title: "Cars" });
 */
export async function saveDocument(
  parts: readonly DocumentPart[],
  path: string | URL,
  options: DocumentOptions = {},
): Promise<void> {
  return (await import("#platform")).saveParts(parts, path, options);
}
