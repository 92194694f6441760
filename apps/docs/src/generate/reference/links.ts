import {
  type DeclarationReflection,
  makeRecursiveVisitor,
  type Reflection,
  ReflectionKind,
  type SomeType,
} from "typedoc";
import { isMethod } from "./model.ts";

/** An export's anchor, such as `DataFrame`, or its method's, such as `DataFrame-join`. */
export function anchorOf(item: Reflection): string {
  const { parent, name, flags } = item;
  if (!parent!.kindOf(ReflectionKind.Module)) return `${anchorOf(parent!)}-${flags.isStatic ? "static-" : ""}${name}`;
  // A value and a type may share a name.
  const isTwin = (parent as DeclarationReflection).children!.find((other) => other.name === name) !== item;
  return isTwin ? `${name}-type` : name;
}

/** A link to where something is described: its own heading, or else that of the export it belongs to. */
export function linkTo(target: Reflection, text: string = target.name): string {
  let top = target;
  while (top.parent && !top.parent.kindOf(ReflectionKind.Module)) top = top.parent;
  if (!top.parent) return `\`${text}\``;
  const hasHeading = target.parent === top && isMethod(target as DeclarationReflection) && !target.flags.isInherited;
  return `[\`${text}\`](${top.parent.name}.md#${anchorOf(hasHeading ? target : top)})`;
}

/** The exports that some types mention. */
export function exportsIn(types: (SomeType | undefined)[]): Reflection[] {
  const found = new Set<Reflection>();
  const visitor = makeRecursiveVisitor({
    reference({ reflection }) {
      if (reflection?.parent?.kindOf(ReflectionKind.Module)) found.add(reflection);
    },
    reflection({ declaration }) {
      for (const signature of declaration.signatures ?? [])
        for (const { type } of [...(signature.parameters ?? []), signature]) type?.visit(visitor);
    },
  });
  for (const type of types) type?.visit(visitor);
  return [...found];
}
