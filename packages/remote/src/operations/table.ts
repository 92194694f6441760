import type { Operations } from "@ogive/data-frame/internal";
import { aggregateSql } from "./aggregates.ts";
import { arithmeticSql } from "./arithmetic.ts";
import { alongRowSql } from "./along-row.ts";
import { categorySql } from "./categories.ts";
import { choiceSql } from "./choices.ts";
import { comparisonSql } from "./comparisons.ts";
import { conversionSql } from "./conversions.ts";
import type { SqlOf } from "./entry.ts";
import { logicSql } from "./logic.ts";
import { mathSql } from "./math.ts";
import { textSql } from "./text.ts";
import { timeSql } from "./time.ts";
import { windowSql } from "./windows.ts";

/** A column and a literal are values already, with nothing to work out. */
type SqlTable = SqlOf<Omit<Operations, "column" | "literal">>;

function allSql(): SqlTable {
  return {
    ...arithmeticSql(),
    ...mathSql(),
    ...comparisonSql(),
    ...logicSql(),
    ...choiceSql(),
    ...alongRowSql(),
    ...conversionSql(),
    ...categorySql(),
    ...textSql(),
    ...timeSql(),
    ...aggregateSql(),
    ...windowSql(),
  };
}

export const SQL: SqlTable = /* @__PURE__ */ allSql();
