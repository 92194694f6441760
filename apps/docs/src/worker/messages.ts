/** What the page asks of a new worker. */
export interface Job {
  code: string;
  /** The files that the user has opened, which the code reads by name. */
  files: File[];
}

/** A frame's first rows as text, with null for missing. */
export interface TableOutput {
  kind: "table";
  caption: string;
  columns: { name: string; detail: string; align: string; cells: (string | null)[] }[];
}

/** Something to show under the code. None of it is HTML. */
export type Output =
  { kind: "text" | "warning" | "error"; text: string } | { kind: "chart"; spec: object } | TableOutput;

/** What a worker tells the page. */
export type Report = Output | { kind: "done" };
