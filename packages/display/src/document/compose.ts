import { checkOptions, checkString } from "@ogive/numeric/internal";
import { type Block, type Document, hasHeadings, heading, rowCount } from "./blocks.ts";
import { type Form, View } from "./view.ts";

const CALLERS = { text: "toString", html: "toHtml", markdown: "toMarkdown", latex: "toLatex" };
const TABLE_OPTIONS = ["digits", "format", "missing", "caption", "labels"];
const FORM_OPTIONS = { text: ["width", "whole"], html: [], markdown: [], latex: ["width"] };

/** What is asked of a result: a form, the user's options, and whether its beginning will do. */
export interface Request {
  readonly form: Form;
  readonly options?: object | undefined;
  readonly brief?: boolean;
}

function isShown(block: Block): boolean {
  if (block.kind === "table") return rowCount(block) > 0 || hasHeadings(block) || block.columns.length === 0;
  return block.kind === "heading" || block.lines.length > 0;
}

/** The first table takes the caption. Text has it as its first line instead. */
function captioned(document: Document, caption: string, form: Form): Document {
  const first = document.findIndex(({ kind }) => kind === "table");
  const leads = form === "text" || first < 0;
  const blocks = document.map((block, i) => (i === first ? { ...block, caption: leads ? "" : caption } : block));
  return leads && caption ? [heading(caption), ...blocks] : blocks;
}

/** The document that `describe` gives, with the options checked and applied, and no cell left missing. */
export function compose<Options>(
  describe: (view: View<Options>) => Document,
  { form, options = {}, brief }: Request,
  ownOptions: readonly string[] = [],
): Document {
  checkOptions(options, [...TABLE_OPTIONS, ...FORM_OPTIONS[form], ...ownOptions], CALLERS[form]);
  const view = new View<Options>(form, options, brief);
  const document = describe(view)
    .filter(isShown)
    .map((block) => {
      if (block.kind !== "table") return block;
      const columns = block.columns.map((column) => ({
        ...column,
        cells: column.cells.map((cell) => cell ?? view.missing),
      }));
      return { ...block, columns };
    });
  view.checkNames();
  const { caption } = view.options;
  return caption === undefined ? document : captioned(document, checkString(caption ?? "", "caption"), form);
}
