import { isTyped, type Kind, type Kinds } from "./kinds.ts";
import { filled, type Row } from "./row.ts";

/** `certain`: the row is questions. `likely`: it is words over every column of numbers, but could be data. */
export type LabelsVerdict = "certain" | "likely" | "data";

const QUESTION = /\p{L}.* .* .*\?|^\P{Ll}\S* \D*\?|？/u;
const PHRASE = /^(?:\d+[.)]|[^\p{Ll}\d]\S*) \S+ \S/u;
/** What people write in place of a number. */
const NON_ANSWER =
  /^(?:(?:no|not|prefer|rather|refused|don.t|maybe|once|twice|see)\b|did(?:n.t| not)|(?:below|above|under|over|about|around|\w+ than) [\dl])/i;

/** Whether the row has a code such as `P1` over others such as `P2`, as only data does. */
function hasCodeOfData(row: Row, body: readonly Row[]): boolean {
  const formOf = (cell: string | null | undefined) => cell?.replace(/\d+/g, "0");
  return row.cells.some(
    (cell, column) => /\d/.test(cell ?? "") && body.some(({ cells }) => formOf(cells[column]) === formOf(cell)),
  );
}

/** Whether one word stands over a column of text, and is not its name: `Ann` may be a label, but is more often data. */
function hasWordOfData(names: Row, row: Row, columns: readonly Kind[]): boolean {
  return columns.some((kind, column) => {
    const [name, word] = [names, row].map(({ cells }) => cells[column]?.toLowerCase() ?? "") as [string, string];
    return kind === "text" && !word.includes(" ") && !word.includes(name) && !name.includes(word);
  });
}

/** Whether `row`, between `names` and `body`, describes the columns, as a survey's questions do. */
export function judgeLabels(
  [names, row, ...body]: readonly Row[],
  columns: readonly Kind[],
  kinds: Kinds,
): LabelsVerdict {
  if (!row) return "data";
  const typed = columns.flatMap((kind, column) => (isTyped(kind) ? column : []));
  const own = kinds.ofRow(row);
  const worded = typed.filter((column) => own[column] === "text");
  const texts = worded.map((column) => row.cells[column]!);
  const recurs = worded.some((column) => body.some(({ cells }) => cells[column] === row.cells[column]));
  if (texts.length === 0 || own.some(isTyped) || recurs || hasCodeOfData(row, body)) return "data";

  const most = (test: (text: string) => boolean): boolean => 2 * texts.filter(test).length >= texts.length;
  const isUnasked = (column: number): boolean => !body.some(({ cells }) => cells[column]?.includes("?"));
  const questions = columns.flatMap((_, column) => (QUESTION.test(row.cells[column] ?? "") ? column : []));
  const asked = questions.filter(isUnasked);
  const asks =
    asked.some((column) => isTyped(columns[column])) || (asked.length > 1 && 2 * asked.length >= filled(row));
  const isCoded = worded.some((column) => /^\p{L}[\p{L}_.]*\d/u.test(names!.cells[column] ?? ""));
  const describes =
    texts.length > (isCoded ? 1 : 2) && most((text) => PHRASE.test(text)) && !hasWordOfData(names!, row, columns);
  const isNamed = own.every((kind, column) => kind === "absent" || column === 0 || names!.cells[column] != null);
  const isDistinct = 2 * new Set(texts).size > texts.length + 1 || texts.length === 1;
  const isWhole = typed.every((column) => column === 0 || worded.includes(column));
  if ((asks || describes) && isNamed && isDistinct && isWhole && !most((text) => NON_ANSWER.test(text)))
    return "certain";
  return texts.length > 1 && isDistinct && 2 * worded.length >= typed.length ? "likely" : "data";
}
