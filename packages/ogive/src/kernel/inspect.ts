import { userVariables } from "@ogive/cells";
import { valueAt, withoutText } from "../repl/complete.ts";
import { exportedName, helpOn } from "../repl/help.ts";
import { textOf } from "./forms.ts";

const PATH_AT_END = /[\p{ID_Continue}$.]*$/u;

/** The names of an object's classes, its own first. */
function classesOf(value: unknown): string[] {
  const prototype = value == null ? null : (Object.getPrototypeOf(value) as object | null);
  return prototype ? [prototype.constructor.name, ...classesOf(prototype)] : [];
}

function describe(text: string): string | undefined {
  const path = text.replace(/^\.\.\./, "").split(".");
  const name = path.at(-1)!;
  if (name === "") return undefined;
  const value = valueAt(path);
  const exported = typeof value === "function" || !userVariables().has(path[0]!) ? exportedName(value) : undefined;
  if (exported !== undefined) return helpOn(exported);
  if (path.length === 1) {
    if (value === undefined) return helpOn(name);
    return typeof value === "function" ? sourceOf(value) : textOf(value);
  }
  const owner = valueAt(path.slice(0, -1));
  // What a call gives, and a callback's parameter, are known only by running them, so the method's name must do.
  if (owner === undefined)
    return [path[0] === "" ? "DataFrame" : "Expr"].map((kind) => helpOn(`${kind}.${name}`))[0] ?? helpOn(name);
  const help = classesOf(owner).map((kind) => helpOn(`${kind}.${name}`));
  return (
    help.find(Boolean) ?? (typeof value === "function" ? helpOn(name) : value === undefined ? undefined : textOf(value))
  );
}

/** A function's first line, which has its parameters. */
function sourceOf(value: object): string {
  return String(value)
    .split("\n")[0]!
    .replace(/\s*(\{|=>)(?!.*\)\s*(\{|=>)).*$/, "");
}

/** What is called by the innermost bracket that is still open. */
function calleeOf(before: string): string {
  const code = withoutText(before).replace(/["'].*$/, "");
  const open: number[] = [];
  for (const { 0: bracket, index } of code.matchAll(/[()]/g)) void (bracket === "(" ? open.push(index) : open.pop());
  return open.map((index) => PATH_AT_END.exec(code.slice(0, index))![0]).findLast(Boolean) ?? "";
}

/** The doc comment, or else the value, of the name at the cursor or of the function whose arguments it is among. */
export function inspectAt({ before, after }: { before: string; after: string }): string | undefined {
  const isInText = /["']/.test(withoutText(before));
  const word = PATH_AT_END.exec(before)![0] + /^[\p{ID_Continue}$]*/u.exec(after)![0];
  return (isInText ? undefined : describe(word)) ?? describe(calleeOf(before));
}
