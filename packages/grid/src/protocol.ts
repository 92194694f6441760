import type { ColumnType } from "@ogive/data-frame";

/** What the head of a column shows. */
export interface GridColumn {
  readonly name: string;
  readonly type: ColumnType;
  readonly label: string | null;
  readonly unit: string | null;
}

/** One value. */
export interface GridCell {
  /** What is drawn, or null for a missing value. */
  readonly text: string | null;
  /** The value in full, where `text` is rounded or padded. */
  readonly exact?: string;
  /** What the code stands for. */
  readonly label?: string;
  readonly edited?: true;
}

/** Which rows are shown, and in what order. Columns are given by position. */
export interface GridQuery {
  readonly sort: readonly { readonly column: number; readonly descending: boolean }[];
  /** Conditions as a user types them, such as `> 5`. A row must meet them all. */
  readonly filters: readonly { readonly column: number; readonly text: string }[];
  readonly search: string;
}

/** A block of cells. `top` counts rows as the arrangement has them, and arrangement 0 is the frame as it is. */
export interface GridRange {
  readonly arrangement: number;
  readonly top: number;
  readonly left: number;
  readonly height: number;
  readonly width: number;
}

/** What a column holds. */
export interface GridSummary {
  readonly rowCount: number;
  readonly missingCount: number;
  /** A few words, such as the range. */
  readonly brief: string;
  /** The counts of a histogram, or of the commonest values. */
  readonly bars: readonly number[];
  readonly facts: readonly (readonly [name: string, text: string])[];
}

/** How far the editing has come. */
export interface GridHistory {
  /** How many cells differ from the frame's. */
  readonly changed: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** The history after a step through it, and the first cell that changed. Its `row` is -1 if it is filtered out. */
export interface GridStep extends GridHistory {
  readonly cell: { readonly row: number; readonly column: number } | null;
}

/** Each kind of request, and its answer. All are plain JSON. */
export interface GridExchanges {
  open: {
    request: object;
    /** `history` is null if the frame cannot be edited. */
    answer: { title: string | null; rowCount: number; columns: GridColumn[]; history: GridHistory | null };
  };
  /**
   * An arrangement keeps its rows in place whatever is edited, so a position in it always means the same row. A long
   * search answers with the share that is done, and goes on from there when it is asked again.
   */
  arrange: { request: GridQuery; answer: { arrangement: number; rowCount: number } | { progress: number } };
  /** `rows` are the frame's own indices, and `cells` go row by row. */
  cells: { request: GridRange; answer: { rows: number[]; cells: GridCell[][] } };
  /** Where one of the frame's rows is in an arrangement, or -1. */
  find: { request: { arrangement: number; row: number }; answer: { position: number } };
  summary: { request: { arrangement: number; column: number; detailed: boolean }; answer: GridSummary };
  copy: { request: GridRange & { names: boolean }; answer: { text: string; html: string } };
  /** `values` go row by row, with null for missing, and a single one fills the range. All are accepted, or none. */
  edit: { request: GridRange & { values: readonly (readonly (string | null)[])[] }; answer: GridHistory };
  undo: { request: { arrangement: number }; answer: GridStep };
  redo: { request: { arrangement: number }; answer: GridStep };
  finish: { request: { keep: boolean }; answer: object };
}

export type GridRequestKind = keyof GridExchanges;

/** What the element asks. */
export type GridRequest<K extends GridRequestKind = GridRequestKind> = {
  [Kind in K]: { readonly kind: Kind } & GridExchanges[Kind]["request"];
}[K];

/** What a source answers: a result, or a refusal in words for the user. */
export type GridAnswer<K extends GridRequestKind = GridRequestKind> =
  { readonly result: GridExchanges[K]["answer"] } | { readonly error: string };

/** Where a grid gets its data. It rejects only if the frame cannot be reached. */
export type GridSource = (request: GridRequest) => Promise<GridAnswer>;
