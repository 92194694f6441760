import type { DeclarationReflection } from "typedoc";
import { commentOf, exportsOf, isMethod, membersOf } from "./model.ts";

/** The exports, and their methods, that have no doc comment. */
export function undocumented(modules: DeclarationReflection[]): string[] {
  return modules
    .flatMap(exportsOf)
    .flatMap((item) => [item, ...membersOf(item).filter(isMethod)])
    .filter((item) => !commentOf(item))
    .map((item) => `@ogive/${item.getFriendlyFullName()}`);
}
