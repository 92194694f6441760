import {
  type Comment,
  type DeclarationReflection,
  type Reflection,
  ReflectionKind,
  type SignatureReflection,
} from "typedoc";

/** The ways to call a function, a method, or a constant that holds a function. */
export function signaturesOf(item: DeclarationReflection): SignatureReflection[] {
  if (item.signatures) return item.signatures;
  return item.type?.type === "reflection" ? (item.type.declaration.signatures ?? []) : [];
}

export function commentOf(item: DeclarationReflection): Comment | undefined {
  const comments = [item.comment, item.getSignature?.comment, ...signaturesOf(item).map(({ comment }) => comment)];
  return comments.find((comment) => comment?.summary.some(({ text }) => text.trim()));
}

/** What a package exports, without what it only passes on from another. */
export function exportsOf(module: DeclarationReflection): DeclarationReflection[] {
  return (module.children ?? []).filter((item) => !item.kindOf([ReflectionKind.Reference, ReflectionKind.Module]));
}

/** False of what exports use without being exported itself, which TypeDoc keeps in a module inside the package's. */
export function isExported(item: Reflection): boolean {
  if (!item.parent!.kindOf(ReflectionKind.Module)) return isExported(item.parent!);
  return item.parent!.parent!.isProject();
}

/** The members that users reach by name. A constructor counts only if it has a comment for them. */
export function membersOf(item: DeclarationReflection): DeclarationReflection[] {
  const children = item.children ?? (item.type?.type === "reflection" ? item.type.declaration.children : []) ?? [];
  return children.filter((member) => {
    const summary = commentOf(member)?.summary[0]?.text ?? "";
    if (!member.kindOf(ReflectionKind.Constructor))
      return !member.name.startsWith("[") && !summary.startsWith("For the compiler alone");
    return !/^(Not for users|$)/.test(summary);
  });
}

export function isMethod(member: DeclarationReflection): boolean {
  return member.kindOf([ReflectionKind.Method, ReflectionKind.Constructor]);
}
