import { checkInteger, checkString } from "@ogive/numeric/internal";
import type { Pattern } from "../../operations/text.ts";
import type { Operation } from "../node.ts";

export function patternOf({ source, flags }: RegExp): Pattern {
  return { source, flags };
}

export function replaceOperation(pattern: string | RegExp, replacement: string): Operation {
  const sought = pattern instanceof RegExp ? patternOf(pattern) : checkString(pattern, "pattern");
  return { op: "replace", pattern: sought, replacement: checkString(replacement, "replacement") };
}

export function sliceOperation(start: number, end: number | undefined): Operation {
  return {
    op: "slice",
    start: checkInteger(start, "start"),
    end: end === undefined ? end : checkInteger(end, "end"),
  };
}
