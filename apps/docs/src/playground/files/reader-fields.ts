import type { FileDescription } from "../../worker/messages.ts";

/** A control for one option of a reader. It has `choices` by their labels, or else is typed in and has `parse`. */
export interface ReaderField {
  option: string;
  label: string;
  choices?: [label: string, value: unknown][];
  example?: string;
  parse?(text: string): unknown;
}

const choice = (option: string, label: string, choices: Record<string, unknown>): ReaderField => ({
  option,
  label,
  choices: [["Default", undefined], ...Object.entries(choices)],
});

const typed = (option: string, label: string, example: string, parse: ReaderField["parse"] = String): ReaderField => ({
  option,
  label,
  example,
  parse,
});

/** What is not a number goes to the reader as it is, so that the error quotes it. */
const number = (text: string): number | string => (Number.isNaN(Number(text)) ? text : Number(text));
const words = (text: string): string[] => text.split(",").map((word) => word.trim());
const YES_OR_NO = { Yes: true, No: false };

const FIELDS: ReaderField[] = [
  choice("encoding", "Encoding", {
    "UTF-8": "utf-8",
    "UTF-16": "utf-16le",
    "Western (Windows-1252)": "windows-1252",
    "Western (Mac)": "macintosh",
    "Central European (Windows-1250)": "windows-1250",
    "Central European (ISO 8859-2)": "iso-8859-2",
    "Cyrillic (Windows-1251)": "windows-1251",
    "Cyrillic (KOI8-R)": "koi8-r",
    "Greek (Windows-1253)": "windows-1253",
    "Turkish (Windows-1254)": "windows-1254",
    "Hebrew (Windows-1255)": "windows-1255",
    "Arabic (Windows-1256)": "windows-1256",
    "Baltic (Windows-1257)": "windows-1257",
    "Vietnamese (Windows-1258)": "windows-1258",
    "Thai (Windows-874)": "windows-874",
    "Chinese, simplified (GBK)": "gbk",
    "Chinese, traditional (Big5)": "big5",
    "Japanese (Shift JIS)": "shift_jis",
    "Japanese (EUC-JP)": "euc-jp",
    "Korean (EUC-KR)": "euc-kr",
  }),
  choice("delimiter", "Delimiter", { Comma: ",", Semicolon: ";", Tab: "\t", Spaces: " ", "Vertical bar": "|" }),
  typed("widths", "Fixed widths", "4, 10, 6", (text) => words(text).map(number)),
  typed("range", "Cells", "B3:F20"),
  typed("path", "Path to the table", "data.items"),
  choice("layout", "Layout", { Records: "records", Columns: "columns", Lines: "lines" }),
  choice("header", "First row has names", YES_OR_NO),
  typed("headerRows", "Rows of names", "2", number),
  typed("skip", "Lines to skip", "3", number),
  choice("footer", "Totals and notes", { "Keep as data": false }),
  typed("table", "Table, from 0", "1", number),
  choice("decimal", "Decimal mark", { Point: ".", Comma: "," }),
  choice("dateOrder", "Dates", { "Day, month, year": "dmy", "Month, day, year": "mdy", "Year, month, day": "ymd" }),
  typed("centuryStart", "Two-digit years start in", "1930", number),
  typed("missing", "Missing values", "NA, -99", words),
  choice("amounts", "Money and % as numbers", YES_OR_NO),
  choice("valueLabels", "Labelled values", { Labels: "labels", Codes: "codes" }),
  choice("userMissing", "Declared missing values", { Missing: "missing", Keep: "keep" }),
];

/** Whether a file holds the value labels of a SAS data set. */
export const isCatalogue = (name: string): boolean => /\.sas7bcat(\.\w+)?$/i.test(name);

const NOUNS = { sheet: "Sheet", object: "Data frame", member: "Data set", table: "Table" };

/** The choice among a file's tables, if it has several. */
export function tableField({ tables }: FileDescription): ReaderField | undefined {
  if (!tables || tables.names.length < 2) return undefined;
  return { option: tables.option, label: NOUNS[tables.option], choices: tables.names.map((name) => [name, name]) };
}

/** The options that the file's format takes. */
export function optionFields({ options }: FileDescription, openNames: string[]): ReaderField[] {
  const catalogues = openNames.filter(isCatalogue).map((name) => [name, name]);
  const ofSas =
    catalogues.length > 0 ? [choice("catalog", "Catalogue of formats", Object.fromEntries(catalogues))] : [];
  return [...FIELDS, ...ofSas].filter(({ option }) => options.includes(option));
}
