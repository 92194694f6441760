import type { IParagraphStyleOptions, IStylesOptions } from "docx";
import { TINTS } from "../highlight.ts";
import { INDENT } from "./context.ts";

// Sizes of type are in half points. The names are Word's own or Pandoc's, so that journals' templates apply.

const CODE_FONT = "Courier New";
/** From large to small: a table takes the first in which it fits. */
export const TABLE_STYLES: readonly { id: string; name: string; size: number }[] = [
  { id: "TableText", name: "Table Text", size: 20 },
  { id: "TableTextSmall", name: "Table Text Small", size: 18 },
  { id: "TableTextSmallest", name: "Table Text Smallest", size: 16 },
];

type Style = Pick<IParagraphStyleOptions, "run" | "paragraph" | "basedOn">;

function style(name: string, settings: Style): IParagraphStyleOptions {
  return { id: name.replaceAll(" ", ""), name, basedOn: "Normal", quickFormat: true, ...settings };
}

function heading(level: number, size: number): Style & { next: string } {
  return {
    next: "BodyText",
    run: { size, bold: true, italics: level > 3, color: "000000" },
    paragraph: { keepNext: true, keepLines: true, outlineLevel: level - 1, spacing: { before: 300, after: 100 } },
  };
}

export function stylesOf(language: string): IStylesOptions {
  const centred = { alignment: "center", spacing: { after: 80 } } as const;
  const code = { font: CODE_FONT, size: 18, noProof: true };
  const around = { before: 60, after: 160 };
  const bar = (color: string) => ({ left: { style: "single", size: 12, space: 6, color } }) as const;
  return {
    default: {
      document: { run: { font: "Times New Roman", size: 22, language: { value: language } } },
      title: { run: { size: 36, bold: true }, paragraph: { ...centred, spacing: { after: 160 } } },
      heading1: heading(1, 30),
      heading2: heading(2, 26),
      heading3: heading(3, 23),
      heading4: heading(4, 22),
      heading5: heading(5, 22),
      heading6: heading(6, 22),
      caption: { run: { size: 20, color: "000000", italics: false, bold: false } },
    },
    paragraphStyles: [
      { id: "Normal", name: "Normal", quickFormat: true, paragraph: { spacing: { after: 0 } } },
      style("Body Text", { paragraph: { spacing: { before: 60, after: 120, line: 276, lineRule: "auto" } } }),
      style("Compact", { basedOn: "BodyText", paragraph: { spacing: { before: 20, after: 40 } } }),
      style("Subtitle", { run: { size: 28 }, paragraph: centred }),
      style("Author", { paragraph: centred }),
      style("Affiliation", { run: { size: 19 }, paragraph: centred }),
      style("Date", { paragraph: centred }),
      style("Abstract Title", {
        run: { bold: true },
        paragraph: { ...centred, keepNext: true, spacing: { before: 280, after: 60 } },
      }),
      style("Abstract", { run: { size: 20 }, paragraph: { indent: { left: INDENT, right: INDENT }, spacing: around } }),
      style("TOC Heading", {
        run: { size: 26, bold: true },
        paragraph: { keepNext: true, spacing: { before: 280, after: 100 } },
      }),
      ...[1, 2, 3, 4, 5, 6].map((level) => ({
        ...style(`toc ${level}`, { paragraph: { indent: { left: 240 * (level - 1) }, spacing: { after: 40 } } }),
        id: `TOC${level}`,
      })),
      style("Block Text", { basedOn: "BodyText", paragraph: { border: bar("CCD2D8") } }),
      style("Source Code", { run: code, paragraph: { shading: { type: "clear", fill: "F4F5F7" }, spacing: around } }),
      style("Code Output", { run: code, paragraph: { border: bar("CCD2D8"), spacing: around } }),
      style("Code Warning", { basedOn: "CodeOutput", paragraph: { border: bar("C77700") } }),
      style("Figure", { paragraph: { alignment: "center", spacing: { before: 160, after: 80 } } }),
      style("Image Caption", {
        basedOn: "Caption",
        paragraph: { alignment: "center", keepLines: true, spacing: { after: 240 } },
      }),
      style("Table Caption", {
        basedOn: "Caption",
        paragraph: { keepNext: true, keepLines: true, spacing: { before: 240, after: 80 } },
      }),
      ...TABLE_STYLES.map(({ name, size }) =>
        style(name, { run: { size }, paragraph: { spacing: { before: 25, after: 25 } } }),
      ),
      style("Table Note", { run: { size: 17 }, paragraph: { keepLines: true, spacing: { before: 60, after: 200 } } }),
      style("Table Gap", { run: { size: 8 }, paragraph: { spacing: { line: 220, lineRule: "exact" } } }),
      style("Result Text", { run: { size: 20 }, paragraph: { spacing: { before: 60, after: 100 } } }),
      style("Result Title", { basedOn: "ResultText", run: { bold: true }, paragraph: { keepNext: true } }),
      style("Footer", { run: { size: 18 }, paragraph: { alignment: "center" } }),
    ],
    characterStyles: [
      { id: "IndexLink", name: "Index Link" },
      { id: "VerbatimChar", name: "Verbatim Char", run: { ...code, size: 19 } },
      ...Object.entries(TINTS).map(([tint, color]) => ({ id: `Code-${tint}`, name: `Code ${tint}`, run: { color } })),
    ],
  };
}
