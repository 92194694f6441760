import { relevelled, type CategoryOperations } from "@ogive/data-frame/internal";
import { unsupported } from "../dialects/dialect.ts";
import type { Refusal, SqlOf } from "./entry.ts";

// A query's levels are fixed before it runs.
function fromValues(method: string): Refusal {
  return {
    reason: `${method} takes its levels from the values, so it`,
    advice: "Give cast or recode the levels, or collect the rows first.",
  };
}

export function categorySql(): SqlOf<CategoryOperations> {
  return {
    inOrder: fromValues("inOrder"),
    byFrequency: fromValues("byFrequency"),
    reorder: fromValues("reorder"),
    lump: fromValues("lump"),
    dropLevels: fromValues("dropLevels"),
    relevel({ dialect, x }, { first }) {
      if (!x.levels) throw unsupported(dialect, "relevel of a column with unlisted levels", "Give cast the levels.");
      return { sql: x.sql, kind: "text", levels: relevelled(x.levels, first) };
    },
  };
}
