import { ensure, type Spend } from "../../binary/damage.ts";
import type { CellRange } from "../cell-range.ts";
import { isoCellTime, isoClockText } from "../iso-cells.ts";
import { dateCell, Fault, Sheet, uncomputedCell, type Cell } from "../sheet.ts";
import { unescapeXml, type Attributes, type XmlHandlers } from "../xml.ts";

/** A few bytes can repeat a cell a billion times, so each copy counts against the limit as a generous cell of XML. */
const BYTES_PER_COPY = 512;

const CELL = /^(covered-)?table-cell$/;
/** What a cell's paragraphs may hold that is part of its text. Comments, drawings and phonetic guides are not. */
const INLINE = /^(p|h|span|a|s|tab|line-break|ruby|ruby-base|date|time|sheet-name|title)$/;

function countOf(attribute: string | undefined): number {
  const count = Number(attribute ?? 1);
  ensure(Number.isInteger(count) && count >= 0, "a count is not valid");
  return count;
}

function cellOf(attributes: Attributes, shown: string | undefined): Cell | undefined {
  const type = attributes["office:value-type"];
  const stored = (name: string) => unescapeXml(attributes[`office:${name}`] ?? "");
  const isFormula = "table:formula" in attributes;
  const isError = attributes["calcext:value-type"] === "error" || "gnm:error-value" in attributes;
  if (isError || (isFormula && /^(#[A-Z/0]+[!?]|#N\/A|Err:\d+)$/.test(shown ?? "")))
    return new Fault(shown ?? "an error");
  if (type === "boolean") return /^(true|1)$/i.test(stored("boolean-value"));
  // LibreOffice keeps the booleans of an Excel file as these formulas, which give numbers.
  if (/^of:=(TRUE|FALSE)\(\)$/.test(attributes["table:formula"] ?? "")) return stored("value") === "1";
  if (type === "date") return dateCell(isoCellTime(stored("date-value")));
  if (type === "time") return isoClockText(stored("time-value")) ?? new Fault("a time that does not exist");
  if (type === "float" || type === "percentage" || type === "currency") {
    const text = stored("value").replace(/^(-?)INF$/i, "$1Infinity");
    ensure(
      text !== "" && (!Number.isNaN(Number(text)) || /^nan$/i.test(text)),
      "a cell is not the number that it claims to be",
    );
    return Number(text);
  }
  return stored("string-value") || (shown ?? (isFormula && !type ? uncomputedCell() : undefined));
}

/** Gathers the paragraphs of one cell. */
class CellText {
  text: string | undefined;
  /** How many open elements lie within one that is no part of the text. */
  #foreign = 0;
  /** How many are open that are part of it. */
  #own = 0;
  readonly #maxLength: number;

  constructor(maxLength: number) {
    this.#maxLength = maxLength;
  }

  open(element: string, read: () => Attributes): void {
    if (this.#foreign > 0 || !INLINE.test(element)) return void this.#foreign++;
    if (this.#own++ === 0) this.text = this.text === undefined ? "" : `${this.text}\n`;
    if (element === "tab") this.add("\t");
    else if (element === "line-break") this.add("\n");
    else if (element === "s") this.add(" ".repeat(Math.min(countOf(read()["text:c"]), this.#maxLength + 1)));
  }

  add(text: string): void {
    if (this.#own === 0 || this.#foreign > 0) return;
    this.text += text;
    ensure(
      this.text!.length <= this.#maxLength,
      `a cell is longer than the ${this.#maxLength} bytes that maxFieldBytes allows`,
    );
  }

  /** Whether the element that closes is inside the cell, and not the cell itself. */
  close(): boolean {
    if (this.#foreign > 0) return this.#foreign-- > 0;
    return this.#own > 0 && this.#own-- > 0;
  }
}

/** Reads the cells within `range` of the document's table at `index`, counting every `table` element. */
export async function readSheet(
  walk: (handlers: XmlHandlers) => Promise<void>,
  index: number,
  range: CellRange,
  { spend, maxText }: { spend: Spend; maxText: number },
): Promise<Sheet> {
  const sheet = new Sheet(range);
  let [tables, depth, row, column, rowCopies] = [0, 0, 0, 0, 1];
  let cell: { attributes: Attributes; content: CellText } | undefined;

  function putCell(attributes: Attributes, shown: string | undefined): void {
    const value = cellOf(attributes, shown);
    const copies = countOf(attributes["table:number-columns-repeated"]);
    if (value !== undefined && value !== "") {
      spend(Math.max(0, copies * rowCopies - 1) * BYTES_PER_COPY + (shown?.length ?? 0));
      for (let right = column; right < column + copies && rowCopies > 0; right++) {
        if (value instanceof Date && attributes["office:date-value"]!.includes("T")) sheet.clockColumns.add(right);
        for (let down = row; down < row + rowCopies; down++) sheet.put(down, right, value);
      }
    }
    column += copies;
  }

  await walk({
    open(element, read) {
      if (element === "table" && (tables++ === index || depth > 0) && !cell) depth++;
      if (depth === 0) return;
      if (cell) cell.content.open(element, read);
      else if (element === "table-row") [column, rowCopies] = [0, countOf(read()["table:number-rows-repeated"])];
      else if (CELL.test(element)) cell = { attributes: read(), content: new CellText(maxText) };
    },
    text: (text) => cell?.content.add(text),
    close(element) {
      if (depth === 0 || cell?.content.close()) return;
      if (cell) putCell(cell.attributes, cell.content.text);
      else if (element === "table-row") row += rowCopies;
      else if (element === "table") depth--;
      cell = undefined;
    },
  });
  return sheet;
}
