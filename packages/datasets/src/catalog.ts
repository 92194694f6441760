import { fromRows, type DataFrame } from "@ogive/data-frame";
import { checkString } from "@ogive/numeric/internal";
import { rNotes } from "./r/all-notes.ts";
import { R_TERMS } from "./r/notes.ts";
import { R_SIZES, type RTables } from "./r/shapes.ts";
import { VEGA_FILES, vegaName } from "./vega/files.ts";
import { VEGA_FACTS, type VegaTables } from "./vega/shapes.ts";

/** A data set as `list` and `search` describe it. */
export type DatasetEntry = {
  name: string;
  title: string;
  rows: number;
  columns: number;
  /** Who collected or published it. */
  source: string;
  /** The terms on which it may be used, as far as they are stated. */
  terms: string;
};

/** Each entry, with the further words that a search finds it by. */
function catalog(): [entry: DatasetEntry, keywords: string][] {
  const notes = rNotes();
  const fromR = Object.entries(R_SIZES).map(([name, [rows, columns]]): [DatasetEntry, string] => {
    const { title, source, terms = R_TERMS, columns: meanings } = notes[name as keyof RTables];
    const keywords = Object.entries(meanings).map(([column, [label]]) => `${column} ${label}`);
    return [{ name, title, rows, columns, source, terms }, keywords.join(" ")];
  });
  const fromVega = VEGA_FILES.map(([file, title, source = "Not stated by vega-datasets"]): [DatasetEntry, string] => {
    const name = vegaName(file);
    const [rows, columns, terms] = VEGA_FACTS[name as keyof VegaTables];
    return [{ name, title, rows, columns, source, terms }, ""];
  });
  return [...fromR, ...fromVega];
}

/**
 * Every data set: R's, which ship in this package, and then Vega's, which need `vega-datasets`.
 *
 * @example
 * datasets.list().row(0).name; // => "ability.cov"
 */
export function list(): DataFrame<DatasetEntry> {
  return fromRows(catalog().map(([entry]) => entry));
}

/**
 * The data sets that have every word of `text`, in any case, in their name, title or source. R's are also found by
 * their columns' names and labels.
 *
 * @example
 * datasets.search("geyser").col("name"); // => ["faithful"]
 */
export function search(text: string): DataFrame<DatasetEntry> {
  const words = checkString(text, "text").toLowerCase().split(/\s+/);
  const matches = catalog().map(([{ name, title, source }, keywords]) => {
    const described = `${name} ${title} ${source} ${keywords}`.toLowerCase();
    return words.every((word) => described.includes(word));
  });
  return list().filter((_, row) => matches[row]!);
}
