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

/** A tooltip wraps its own lines. */
const helpOf = (name: string): string | undefined => helpOn(name, 10_000);

/** A value of the user's own: a function's first line, which has its parameters, or what a cell would show as text. */
function sketch(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  return typeof value === "function" ? String(value).split("\n")[0] : textOf(value);
}

function describe(text: string): string | undefined {
  const path = text.replace(/^\.\.\./, "").split(".");
  const name = path.at(-1)!;
  if (name === "") return undefined;
  const value = valueAt(path);
  const exported = typeof value === "function" || !userVariables().has(path[0]!) ? exportedName(value) : undefined;
  if (exported !== undefined) return helpOf(exported);
  if (path.length === 1) return sketch(value);
  const owner = valueAt(path.slice(0, -1));
  // What a call gives, and a callback's parameter, are known only by running them, so take the likeliest.
  if (owner === undefined) return helpOf(`${path[0] === "" ? "DataFrame" : "Expr"}.${name}`) ?? helpOf(name);
  const help = classesOf(owner).map((kind) => helpOf(`${kind}.${name}`));
  return help.find(Boolean) ?? sketch(value);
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
