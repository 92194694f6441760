/** Where a section is. Other things equal, the search prefers them in this order. */
export type Part = "manual" | "tutorial" | "gallery" | "reference" | "list";

/** The text under one heading. */
export interface IndexedSection {
  /** Its address below the site's base. */
  url: string;
  part: Part;
  /** The page's title, and the headings down to this one. */
  titles: string[];
  text: string;
  /** The distinct words of its examples and their output. */
  code?: string;
  /** The functions that it teaches, by their names in Ogive and elsewhere. */
  names?: string;
  /** What the reference says of those functions. */
  about?: string;
}

/** A function of Ogive or of another system, or a method's name. */
export interface IndexedName {
  name: string;
  /** The positions of the sections that describe it, the best first. */
  sections: number[];
  /** For another system's function, what Ogive has in its place. */
  note?: string;
  /** True if a heading with this word is more likely meant: the name is only a method's, or Ogive lacks it. */
  isMinor?: boolean;
  /** True if it is ordinary words, which match in any form and order. */
  isWords?: boolean;
}

/** The content of `search.json`. Of names that are spelt alike, the earlier is the more likely meant. */
export interface SearchIndex {
  sections: IndexedSection[];
  names: IndexedName[];
}
