import type { Table } from "@ogive/data-frame/internal";
import type { MarkUsed } from "../../infer-types/decimal-mark.ts";

/** Each column's decimal mark, for the tables that were read from text. Values can't show it, and stacking files needs it. */
export const MARKS_USED: WeakMap<Table, ReadonlyMap<string, MarkUsed | undefined>> = /* @__PURE__ */ new WeakMap();
