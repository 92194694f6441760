import type { DataFrame, Progress } from "ogive";

/** What the page asks of a new worker. */
export interface Job {
  code: string;
  /** The files that the user has opened, which the code reads by name. */
  files: File[];
  /** How many characters fit in a line of the results. */
  width: number;
}

/** A frame on its way to another thread. */
export type SentFrame = ReturnType<DataFrame["toMessage"]>;

export interface TextOutput {
  kind: "text" | "warning";
  text: string;
  /** For a fit, a test or another result, what it can be downloaded as. */
  forms?: { html: string; md: string; tex: string };
}

export interface ErrorOutput {
  kind: "error";
  text: string;
  /** The line of the program, from 1, and its text. */
  place?: { line: number; text: string };
  /** The opened file that the browser can no longer read. */
  staleFile?: string;
}

export interface ChartOutput {
  kind: "chart";
  spec: object;
  /** The same in the dark theme, unless the program chose a theme. */
  darkSpec?: object;
}

export interface TableOutput {
  kind: "table";
  caption: string;
  rowCount: number;
  /** Whether rows were left out, so that it must not be downloaded. */
  isCut: boolean;
  /** Whether it was asked for by `view` or `edit`. */
  isTall?: boolean;
  /** Its number in the run. A frame that is shown again keeps it, and is not sent again. */
  id: number;
  frame?: SentFrame;
}

export interface FileOutput {
  kind: "file";
  file: File;
}

/** Something to show under the code. None of it is put into the page as HTML. */
export type Output = TextOutput | ErrorOutput | ChartOutput | TableOutput | FileOutput;

export type ReadProgress = Progress & { name: string };

/** What a running program can ask of the page. */
export interface Host {
  show(output: Output): void;
  /** With nothing, the read is over. */
  progress(progress?: ReadProgress): void;
  /** Whether the program has statements or timers left. */
  setBusy(isBusy: boolean): void;
  rasterize(svg: string, scale: number): Promise<Uint8Array>;
  /** Shows a table that can be edited, and gives it back when the user has finished. */
  edit(table: TableOutput): Promise<SentFrame>;
}

/** What can be chosen before a file is read. */
export interface FileDescription {
  isDatabase: boolean;
  /** The options of its format's reader. */
  options: string[];
  /** Its tables, the usual one first, and the option that names one. */
  tables?: { option: "sheet" | "object" | "member" | "table"; names: string[] };
}
