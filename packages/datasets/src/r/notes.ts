import type { RTables } from "./shapes.ts";

/** What a table is about, where it was published, and the meaning of every column. */
export interface TableNotes<Row = Record<string, unknown>> {
  title: string;
  source: string;
  /** Given if it is not from R's datasets package. */
  terms?: string;
  columns: { [Name in keyof Row]: [label: string, unit?: string] };
}

export type NotesFor<Names extends keyof RTables> = { [Name in Names]: TableNotes<RTables[Name]> };

export const R_TERMS = "Published figures, from R's datasets package (GPL 2 or 3)";
