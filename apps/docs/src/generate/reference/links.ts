import { type DeclarationReflection, type Reflection, ReflectionKind } from "typedoc";
import { isExported, isMethod } from "./model.ts";

export const SUPPORTING_PAGE = "supporting-types";

/** The types that no package exports and that some page has linked to, with their anchors. */
export const supportingTypes = new Map<DeclarationReflection, string>();

function supportingAnchor(item: DeclarationReflection): string {
  if (!supportingTypes.has(item)) {
    const namesakes = [...supportingTypes.keys()].filter(({ name }) => name === item.name).length;
    supportingTypes.set(item, namesakes > 0 ? `${item.name}-${namesakes + 1}` : item.name);
  }
  return supportingTypes.get(item)!;
}

/** An export's anchor, such as `DataFrame`, or its method's, such as `DataFrame-join`. */
export function anchorOf(item: Reflection): string {
  const { parent, name, flags } = item;
  if (!parent!.kindOf(ReflectionKind.Module)) return `${anchorOf(parent!)}-${flags.isStatic ? "static-" : ""}${name}`;
  if (!isExported(item)) return supportingAnchor(item as DeclarationReflection);
  // A value and a type may share a name.
  const isTwin = (parent as DeclarationReflection).children!.find((other) => other.name === name) !== item;
  return isTwin ? `${name}-type` : name;
}

/** Where something is described: under its own heading, or else that of the export it belongs to. */
export function addressOf(target: Reflection): string {
  let top = target;
  while (!top.parent!.kindOf(ReflectionKind.Module)) top = top.parent!;
  const hasHeading = target.parent === top && isMethod(target as DeclarationReflection) && !target.flags.isInherited;
  return `${isExported(top) ? top.parent!.name : SUPPORTING_PAGE}.html#${anchorOf(hasHeading ? target : top)}`;
}

export function linkTo(target: Reflection, text: string = target.name): string {
  return `[\`${text}\`](${addressOf(target)})`;
}
