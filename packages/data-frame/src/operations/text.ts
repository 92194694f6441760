import { cast } from "../column/cast.ts";
import { listLengths } from "../column/list.ts";
import { BOOLEAN, expectKind, INTEGER, STRING, type ColumnInfo, type ValueInfo } from "../expression/value-info.ts";
import { mapDistinct } from "../kernels/map-distinct.ts";
import { compilePattern, type Pattern } from "../kernels/pattern.ts";
import { codePoints, extractor, matchCounter, padding, splitter, titleCase } from "../kernels/text.ts";
import type { Rowwise, Settings } from "./entry.ts";

export type { Pattern };

interface Replacing {
  /** Every occurrence of a string is replaced. */
  readonly pattern: string | Pattern;
  readonly replacement: string;
}

interface Padding {
  readonly width: number;
  readonly fill: string;
}

/** Lengths and positions count code points. */
export interface TextOperations {
  lower: Rowwise;
  upper: Rowwise;
  titleCase: Rowwise;
  trim: Rowwise;
  /** Also of a list. */
  length: Rowwise;
  /** [text, part], as are the next two. */
  contains: Rowwise;
  startsWith: Rowwise;
  endsWith: Rowwise;
  matches: Rowwise<{ pattern: Pattern }>;
  replace: Rowwise<Replacing>;
  slice: Rowwise<{ start: number; end?: number | undefined }>;
  /** A group by its number or its name. Group 0 is the whole match. */
  extract: Rowwise<{ pattern: Pattern; group: number | string }>;
  countMatches: Rowwise<{ pattern: string | Pattern }>;
  padStart: Rowwise<Padding>;
  padEnd: Rowwise<Padding>;
  split: Rowwise<{ separator: string | Pattern }>;
  /** Any number of args, of which the first is text. */
  concat: Rowwise;
}

type TextFunction<R> = (text: string, other: string) => R;

/** An operation whose args are all text. Its function runs once for each distinct value that is present. */
function ofText<S>(
  result: (x: ValueInfo) => ColumnInfo,
  prepare: (node: Settings<S>) => TextFunction<unknown>,
  method?: string,
): Rowwise<S> {
  return {
    kind: "rowwise",
    takesConstants: true,
    type(args, { op }) {
      for (const arg of args) expectKind(method ?? op, arg, "text");
      return result(args[0]);
    },
    kernel: (args, node, { type }) => mapDistinct(args, type, prepare(node)),
  };
}

function textTest<S>(prepare: (node: Settings<S>) => TextFunction<boolean>, method?: string): Rowwise<S> {
  return { ...ofText(() => BOOLEAN, prepare, method), isCondition: true };
}

function rewritten({ label }: ValueInfo): ColumnInfo {
  return { type: "string", label };
}

function replacer({ pattern, replacement }: Replacing): TextFunction<string> {
  if (typeof pattern === "string") return (text) => (pattern ? text.replaceAll(pattern, () => replacement) : text);
  const compiled = compilePattern(pattern);
  return (text) => ((compiled.lastIndex = 0), text.replace(compiled, replacement));
}

function sliceOf(text: string, start: number, end: number | undefined): string {
  const part = codePoints(text).slice(start, end);
  return typeof part === "string" ? part : part.join("");
}

function padder({ op, width, fill }: Settings<Padding>): TextFunction<string> {
  return (text) => {
    const added = padding(fill, Math.max(width - codePoints(text).length, 0));
    return op === "padStart" ? added + text : text + added;
  };
}

export function textOperations(): TextOperations {
  return {
    lower: ofText(rewritten, () => (text) => text.toLowerCase()),
    upper: ofText(rewritten, () => (text) => text.toUpperCase()),
    titleCase: ofText(rewritten, () => titleCase),
    trim: ofText(rewritten, () => (text) => text.trim()),
    length: {
      kind: "rowwise",
      takesConstants: true,
      type([x]) {
        if (x.type !== "list") expectKind("length", x, "text");
        return INTEGER;
      },
      kernel: ([x]) =>
        x.storage.layout === "list"
          ? listLengths(x.storage)
          : mapDistinct([x], "integer", (text: string) => codePoints(text).length),
    },
    contains: textTest(() => (text, part) => text.includes(part)),
    startsWith: textTest(() => (text, part) => text.startsWith(part)),
    endsWith: textTest(() => (text, part) => text.endsWith(part)),
    matches: textTest<{ pattern: Pattern }>(({ pattern }) => {
      const compiled = compilePattern(pattern);
      return (text) => text.search(compiled) >= 0;
    }, "contains"),
    replace: ofText<Replacing>(rewritten, replacer),
    slice: ofText<{ start: number; end?: number | undefined }>(
      () => STRING,
      (node) => (text) => sliceOf(text, node.start, node.end),
    ),
    extract: ofText(
      () => STRING,
      ({ pattern, group }) => extractor(pattern, group),
    ),
    countMatches: ofText(
      () => INTEGER,
      ({ pattern }) => matchCounter(pattern),
    ),
    padStart: ofText(rewritten, padder),
    padEnd: ofText(rewritten, padder),
    split: {
      kind: "rowwise",
      type([x]) {
        expectKind("split", x, "text");
        return { type: "list", label: x.label };
      },
      kernel: (args, { separator }) =>
        cast(mapDistinct(args, "list", splitter(separator)), "list", { items: "string" }),
    },
    concat: {
      kind: "rowwise",
      takesConstants: true,
      literal: (asWritten) => asWritten,
      type([x]) {
        expectKind("concat", x, "text");
        return STRING;
      },
      kernel(args) {
        const texts = args.map((arg) => cast(arg, "string"));
        return mapDistinct(texts, "string", (...parts) => parts.join(""));
      },
    },
  };
}
