// A result extends Displayable, and describes itself as blocks whose numbers it writes through the view.
export { Displayable, documentOf, isResult, withForms } from "./displayable.ts";
export {
  type Block,
  type Cell,
  type Document,
  facts,
  hasHeadings,
  heading,
  paragraph,
  rowCount,
  type RowStyle,
  type Span,
  spanRow,
  table,
  type TableBlock,
  type TableColumn,
} from "./document/blocks.ts";
export { Footnotes, listed } from "./document/footnotes.ts";
export { gridTable, matrixTable, partNote, shownLength } from "./document/matrix.ts";
export { type Form, View } from "./document/view.ts";

// Numbers.
export { formatColumn, formatTogether } from "./numbers/column.ts";
export { counted, formatCount } from "./numbers/count.ts";
export { formatFigure, formatFixed, formatScientific, showsWhole } from "./numbers/notation.ts";
export {
  formatPaperPValue,
  formatPrecisePValue,
  formatPValueColumn,
  pValueClause,
  significanceStars,
  STARS_LEGEND,
} from "./numbers/p-value.ts";
export { decimalsFor, formatForPaper } from "./numbers/paper.ts";

// Text for terminals and pages.
export { escapeHtml, escapeTerminal, escapeTerminalLines } from "./text/escape.ts";
export { looksLikeFormula, withoutFormulaEscape } from "./text/formula.ts";
export { layOut, type TextColumn, wrapText, wrapWords } from "./text/lay-out.ts";
export { type Alignment, displayWidth, pad, terminalWidth, truncate, widest } from "./text/width.ts";
export { writeLatex } from "./write/latex.ts";
export { tableWidth } from "./write/text-table.ts";

// For the writers of whole documents.
export { alignDecimals, hasDecimals, proportionalWidth } from "./write/decimals.ts";
export { writeHtml } from "./write/html.ts";
export { writeMarkdown } from "./write/markdown.ts";
export { type Panel, panelsOf, wholePanel, widthOf } from "./write/panels.ts";
export { openInBrowser } from "./open-in-browser.ts";
