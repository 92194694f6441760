import { DataFrame } from "@ogive/data-frame";
import { take } from "@ogive/data-frame/internal";
import { checkBoolean, checkChoice, checkOptions, checkString, quoted, showValue } from "@ogive/numeric/internal";
import type { GridColumn, GridExchanges, GridRequest, GridRequestKind, GridSource, GridStep } from "../protocol.ts";
import { sortedRows } from "./arrange.ts";
import { copiedBlock } from "./copied-block.ts";
import { History, type Change } from "./history.ts";
import { parseValue } from "./parse-value.ts";
import { saying, Sheet } from "./sheet.ts";
import { Sieve } from "./sieve.ts";
import { summaryOf } from "./summary.ts";

/** The options of `frameSource`. */
export interface FrameSourceOptions {
  /** Whether cells can be edited. Default false. */
  readonly editable?: boolean | undefined;
  /** The heading of the grid. Default: the frame's title. */
  readonly title?: string | undefined;
}

/** The side of a grid that holds the frame. */
export interface FrameSource {
  /** Answers the element's requests. It never rejects. */
  readonly answer: GridSource;
  /** Resolves to `frame()` when the user presses Done or Discard. */
  readonly finished: Promise<DataFrame>;
  /** The frame with every edit accepted so far, or with none once they are discarded. */
  frame(): DataFrame;
  /** The indices of the rows in which it differs from the given frame, in order. */
  editedRows(): number[];
}

type Handlers = { [K in GridRequestKind]: (request: GridExchanges[K]["request"]) => GridExchanges[K]["answer"] };

function changesOf(sheet: Sheet, request: GridExchanges["edit"]["request"]): Change[] {
  const { values, left } = request;
  const { rows, columns } = sheet.block(request);
  const fills = values.length === 1 && values[0]!.length === 1;
  if (!fills && (values.length !== rows.length || values.some((line) => line.length !== columns.length)))
    throw new RangeError("The rows of that block are not all of one length.");
  return rows.flatMap((row, i) =>
    columns.flatMap((target, j) => {
      const text = fills ? values[0]![0] : values[i]![j];
      const place = `Row ${row} of ${quoted(sheet.frame.names[left + j]!)}`;
      const after = text === null ? null : saying(place, () => parseValue(checkString(text, "A value"), target.note));
      const before = target.get(row);
      return target.areSame(before, after) ? [] : [{ target, column: left + j, row, before, after }];
    }),
  );
}

/**
 * Serves a frame to a grid. Requests and answers are plain JSON, so `answer` can be called across any channel.
 *
 * @example
 * const { frameSource } = await import("@ogive/grid/source");
 * const source = frameSource(dataFrame({ x: [1, 2] }), { editable: true });
 * await source.answer({ kind: "edit", arrangement: 0, top: 1, left: 0, height: 1, width: 1, values: [["5"]] });
 * source.frame(); // => { x: [1, 5] }
 */
export function frameSource<S>(frame: DataFrame<S>, options: FrameSourceOptions = {}): FrameSource {
  if (!(frame instanceof DataFrame)) throw new TypeError(`A grid shows a data frame, not ${showValue(frame)}.`);
  checkOptions(options, ["editable", "title"], "frameSource");
  const title = options.title === undefined ? frame.title : checkString(options.title, "title");
  let editable = checkBoolean(options.editable ?? false, "editable");
  let sheet = new Sheet(frame as DataFrame);
  let finish: (frame: DataFrame) => void;
  const sieve = new Sieve();
  const history = new History();

  function checkEditable(): void {
    if (!editable) throw new TypeError("This grid is not open for editing.");
  }

  function step(arrangement: number, direction: "undo" | "redo"): GridStep {
    checkEditable();
    const rows = sheet.rowsOf(arrangement);
    const change = history[direction]();
    return {
      ...history.state,
      cell: change ? { row: rows?.indexOf(change.row) ?? change.row, column: change.column } : null,
    };
  }

  const handlers: Handlers = {
    open() {
      const columns: GridColumn[] = frame.variables().toRows();
      return { title, rowCount: frame.nrow, columns, history: editable ? history.state : null };
    },
    arrange(query) {
      if (query.sort.length + query.filters.length === 0 && !query.search)
        return { arrangement: 0, rowCount: frame.nrow };
      const kept = sieve.advance(sheet, query, history.revision);
      if (typeof kept === "number") return { progress: kept };
      const rows = sortedRows(sheet, kept, query);
      return { arrangement: sheet.remember(rows), rowCount: rows.length };
    },
    cells(range) {
      const { rows, columns } = sheet.block(range);
      return { rows, cells: rows.map((row) => columns.map((column) => column.cell(row))) };
    },
    find: ({ arrangement, row }) => ({
      position: sheet.rowsOf(arrangement)?.indexOf(row) ?? (row < frame.nrow ? row : -1),
    }),
    summary({ arrangement, column, detailed }) {
      const [rows, vector] = [sheet.rowsOf(arrangement), sheet.column(column).vector()];
      return summaryOf(rows && rows.length < frame.nrow ? take(vector, rows) : vector, detailed);
    },
    copy(range) {
      const { rows, columns } = sheet.block(range);
      return copiedBlock(
        rows,
        columns,
        range.names ? frame.names.slice(range.left, range.left + range.width) : undefined,
      );
    },
    edit(request) {
      checkEditable();
      history.add(changesOf(sheet, request));
      return history.state;
    },
    undo: ({ arrangement }) => step(arrangement, "undo"),
    redo: ({ arrangement }) => step(arrangement, "redo"),
    finish({ keep }) {
      checkEditable();
      if (!checkBoolean(keep, "keep")) sheet = new Sheet(sheet.frame);
      const edited = sheet.edited();
      editable = false;
      finish(edited);
      return {};
    },
  };

  return {
    async answer(request: GridRequest) {
      try {
        const kind = checkChoice(request.kind, Object.keys(handlers) as GridRequestKind[], "kind");
        return { result: handlers[kind](request as never) };
      } catch (error) {
        return { error: (error as Error).message };
      }
    },
    finished: new Promise((resolve) => (finish = resolve)),
    frame: () => sheet.edited(),
    editedRows: () => sheet.editedRows(),
  };
}
