import { variableNamed } from "@ogive/cells";
import { DataFrame, lit } from "@ogive/data-frame";
import { userFrames } from "./workspace.ts";

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const TEXT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\/\/.*|\/\*[^]*?\*\/|(["'].*$)/g;

function propertiesOf(value: unknown): string[] {
  const names: string[] = [];
  // The indices of a long array are neither wanted nor cheap to list.
  const isList = Array.isArray(value) || ArrayBuffer.isView(value) || typeof value === "string";
  let owner: object | null = isList ? Object.getPrototypeOf(value) : Object(value);
  for (; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    names.push(...Object.getOwnPropertyNames(owner));
  return names.filter((name) => IDENTIFIER.test(name) && name !== "constructor" && !name.startsWith("__"));
}

/** The columns of the frames that the input names, or else of all frames. */
function columnNames(input: string): string[] {
  const words = new Set(input.match(/[\p{ID_Continue}$]+/gu));
  const named = userFrames().filter(([name]) => words.has(name));
  return (named.length > 0 ? named : userFrames()).flatMap(([, frame]) => frame.names);
}

/** The value of a variable, or of a chain of its properties. */
export function valueAt([first, ...rest]: string[]): unknown {
  return rest.reduce((owner, name) => (owner as Record<string, unknown> | undefined)?.[name], variableNamed(first!));
}

/** The code with `_` for each comment and each string that is closed. */
export function withoutText(code: string): string {
  return code.replace(TEXT, (text, open: string | undefined) => open ?? "_");
}

/** What can follow `path.`, found without calling any function. */
function membersAt(path: string[], input: string): string[] {
  const [first, ...rest] = path as [string, ...string[]];
  const isParameter = new RegExp(`[(,]\\s*\\(?${first.replaceAll("$", "\\$")}\\)?\\s*=>`).test(input);
  if (!isParameter) {
    const value = valueAt(path);
    return value == null ? [] : propertiesOf(value);
  }
  if (rest.length === 0) return columnNames(input).filter((name) => IDENTIFIER.test(name));
  return propertiesOf(lit(0));
}

function candidates(input: string): [string[], string] {
  const open = /["'](.*)$/.exec(withoutText(input))?.[1];
  // Within a formula, only the last word is a column's name.
  if (open !== undefined)
    return [columnNames(input), open.includes("~") ? /[\p{ID_Continue}.]*$/u.exec(open)![0] : open];
  const path = /[\p{ID_Continue}$.]*$/u
    .exec(input)![0]
    .replace(/^\.\.\./, "")
    .split(".");
  const partial = path.pop()!;
  if (path.length === 0) return [partial === "" ? [] : propertiesOf(globalThis), partial];
  if (path[0] !== "") return [membersAt(path, input), partial];
  // After a call on a frame, the likeliest value is another frame.
  return [userFrames().some(([name]) => input.includes(`${name}.`)) ? propertiesOf(DataFrame.prototype) : [], partial];
}

/** The completions of the input's last word, and that word: globals, properties, and the names of columns. */
export function complete(input: string): [string[], string] {
  try {
    const [names, partial] = candidates(input);
    const fitting = names.filter((name) => name.startsWith(partial) && !/\p{Cc}/u.test(name));
    return [[...new Set(fitting)].sort((a, b) => (a < b ? -1 : 1)), partial];
  } catch {
    return [[], ""];
  }
}
