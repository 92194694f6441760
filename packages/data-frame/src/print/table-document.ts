import { counted, type Document, paragraph, table, type View } from "@ogive/display/internal";
import { indexRange } from "@ogive/numeric/internal";
import { keepRows, vectorsOf, type Table } from "../frame/table.ts";
import { alignmentOf, formatCells } from "./cells.ts";
import { defaultRowCount } from "./text-table.ts";

const BRIEF_COLUMNS = 50;

function cornerOf(whole: Table): Table {
  const columns = new Map([...whole.columns].slice(0, BRIEF_COLUMNS));
  return keepRows({ ...whole, columns }, indexRange(0, defaultRowCount(whole.nrow)));
}

/** A frame as one table. For a notebook it is the first rows and columns, and the size of the whole. */
export function tableDocument(whole: Table, view: View): Document {
  const columns = Array.from(vectorsOf(view.brief ? cornerOf(whole) : whole), ([name, vector]) => ({
    heading: ((view.labels && vector.label) || name) + (vector.unit ? ` (${vector.unit})` : ""),
    cells: formatCells(vector, { view, name, significant: 7 }),
    align: alignmentOf(vector),
  }));
  const size = `${counted(whole.nrow, "row")} × ${counted(whole.columns.size, "column")}`;
  return [table(columns, { caption: whole.title ?? undefined }), paragraph(view.brief ? [size] : [])];
}
