import { quoted } from "@ogive/numeric/internal";

export type OutputFormat = "html" | "md" | "docx";

export function formatOfPath(path: string): OutputFormat {
  const extension = /\.(html?|md|docx)$/i.exec(path)?.[1]!.toLowerCase();
  if (extension) return extension === "htm" ? "html" : (extension as OutputFormat);
  const advice = /\.pdf$/i.test(path) ? " For a PDF, print the page or export it from Word." : "";
  throw new RangeError(`A document is saved as .html, .md or .docx, not as ${quoted(path)}.${advice}`);
}
