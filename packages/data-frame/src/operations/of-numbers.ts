import { expectKind, type ColumnInfo, type ValueInfo } from "../expression/value-info.ts";
import type { Args, Settings } from "./entry.ts";

/** The `type` of an operation whose args must all be numbers. `method` is its name in messages, if that is not its own. */
export function ofNumbers(
  result: (args: Args<ValueInfo>, node: Settings) => ColumnInfo,
  method?: string,
): (args: Args<ValueInfo>, node: Settings) => ColumnInfo {
  return (args, node) => {
    for (const arg of args) expectKind(method ?? node.op, arg, "numbers");
    return result(args, node);
  };
}
