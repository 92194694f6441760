import type {
  GridAnswer,
  GridCell,
  GridColumn,
  GridExchanges,
  GridHistory,
  GridQuery,
  GridRequest,
  GridRequestKind,
  GridSource,
  GridSummary,
} from "../protocol.ts";

const PAGE_ROWS = 64;
const PAGE_COLUMNS = 16;
const PAGES_KEPT = 200;

type Page = GridExchanges["cells"]["answer"] & { readonly version: number };

const pageKey = (row: number, column: number): string =>
  `${Math.floor(row / PAGE_ROWS)} ${Math.floor(column / PAGE_COLUMNS)}`;

/** What the element knows of the source: its columns, the present arrangement, and the pages of cells seen lately. */
export class Model {
  title: string | null = null;
  columns: readonly GridColumn[] = [];
  totalRows = 0;
  rowCount = 0;
  arrangement = 0;
  query: GridQuery = { sort: [], filters: [], search: "" };
  /** The share that is done of a long search. */
  progress: number | undefined;
  /** Null unless cells can be edited. */
  history: GridHistory | null = null;
  /** Rises whenever what was fetched goes out of date. */
  version = 0;
  readonly summaries: Map<number, GridSummary> = new Map();
  readonly #pages = new Map<string, Page>();
  readonly #source: GridSource;

  constructor(source: GridSource) {
    this.#source = source;
  }

  async ask<K extends GridRequestKind>(
    kind: K,
    request: GridExchanges[K]["request"],
  ): Promise<GridExchanges[K]["answer"]> {
    const answer = (await this.#source({ kind, ...request } as GridRequest).catch((cause: unknown) => {
      throw new Error("The program that holds the data does not answer.", { cause });
    })) as GridAnswer<K>;
    if ("error" in answer) throw new Error(answer.error);
    return answer.result;
  }

  async open(): Promise<void> {
    const { rowCount, ...rest } = await this.ask("open", {});
    Object.assign(this, rest, { rowCount, totalRows: rowCount });
  }

  /** Asks for an arrangement, and takes it up once `isFree` resolves. False if the source needs to be asked again. */
  async arrange(query: GridQuery, isFree?: () => Promise<void>): Promise<boolean> {
    const arranged = await this.ask("arrange", query);
    if ("progress" in arranged) {
      this.progress = arranged.progress;
      return false;
    }
    await isFree?.();
    if (Math.min(this.rowCount, arranged.rowCount) < this.totalRows) this.summaries.clear();
    Object.assign(this, arranged);
    this.query = query;
    this.#pages.clear();
    this.version++;
    return true;
  }

  /** Catches up with what other tabs have edited. */
  async refresh(): Promise<void> {
    const { history } = await this.ask("open", {});
    if (history) this.edited(history);
  }

  /** The old pages stay in sight until the new ones come. */
  edited(history: GridHistory, left = 0, width: number = this.columns.length): void {
    this.history = history;
    for (let column = left; column < left + width; column++) this.summaries.delete(column);
    this.version++;
  }

  cell(row: number, column: number): GridCell | undefined {
    return this.#pages.get(pageKey(row, column))?.cells[row % PAGE_ROWS]?.[column % PAGE_COLUMNS];
  }

  isFresh(row: number, column: number): boolean {
    return this.#pages.get(pageKey(row, column))?.version === this.version;
  }

  /** The frame's own index of a row, from the page that holds `column`. */
  indexOf(row: number, column: number): number | undefined {
    return this.#pages.get(pageKey(row, column))?.rows[row % PAGE_ROWS];
  }

  /** Fetches the pages that these cells lack, or gives undefined if they lack none. */
  load(
    first: number,
    last: number,
    columns: readonly number[],
    onPage: (left: number, cells: GridCell[][]) => void,
  ): Promise<unknown> | undefined {
    const wanted = new Map<string, [number, number]>();
    const end = Math.min(last, this.rowCount - 1);
    for (let top = Math.max(0, first - (first % PAGE_ROWS)); top <= end; top += PAGE_ROWS)
      for (const column of columns)
        if (!this.isFresh(top, column)) wanted.set(pageKey(top, column), [top, column - (column % PAGE_COLUMNS)]);
    if (wanted.size === 0) return undefined;
    const { arrangement, version } = this;
    return Promise.all(
      Array.from(wanted, async ([key, [top, left]]) => {
        const height = Math.min(PAGE_ROWS, this.rowCount - top);
        const width = Math.min(PAGE_COLUMNS, this.columns.length - left);
        const page = await this.ask("cells", { arrangement, top, left, height, width });
        if (version !== this.version) return;
        this.#pages.delete(key);
        this.#pages.set(key, { ...page, version });
        if (this.#pages.size > PAGES_KEPT) this.#pages.delete(this.#pages.keys().next().value!);
        onPage(left, page.cells);
      }),
    );
  }

  /** Fetches the first summary that these columns lack, or gives undefined if they lack none. */
  summarize(columns: readonly number[]): Promise<unknown> | undefined {
    const column = columns.find((position) => !this.summaries.has(position));
    if (column === undefined) return undefined;
    const { arrangement, version } = this;
    return this.ask("summary", { arrangement, column, detailed: false }).then(
      (summary) => version === this.version && this.summaries.set(column, summary),
    );
  }
}
