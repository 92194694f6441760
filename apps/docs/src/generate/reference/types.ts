import { escapeHtml } from "@ogive/display/internal";
import {
  type DeclarationReflection,
  makeRecursiveVisitor,
  type ReferenceType,
  type Reflection,
  ReflectionKind,
  type SomeType,
  type TypeParameterReflection,
} from "typedoc";
import { addressOf } from "./links.ts";

const LONGEST_IN_PLACE = 200;

/** Every name that some types mention, as they are printed. */
export function referencesIn(types: (SomeType | undefined)[]): ReferenceType[] {
  const found: ReferenceType[] = [];
  const visitor = makeRecursiveVisitor({
    reference: (reference) => void found.push(reference),
    reflection({ declaration }) {
      for (const { type } of declaration.children ?? []) type?.visit(visitor);
      for (const signature of [...(declaration.signatures ?? []), ...(declaration.indexSignatures ?? [])])
        for (const { type } of [...(signature.parameters ?? []), signature]) type?.visit(visitor);
    },
  });
  for (const type of types) type?.visit(visitor);
  return found;
}

/** The declarations that some types mention. */
export function declarationsIn(types: (SomeType | undefined)[]): DeclarationReflection[] {
  const isDeclared = (item: Reflection | undefined): item is DeclarationReflection =>
    !!item?.parent?.kindOf(ReflectionKind.Module) && !item.kindOf(ReflectionKind.TypeParameter);
  return [...new Set(referencesIn(types).map(({ reflection }) => reflection))].filter(isDeclared);
}

/** The members of an alias that is only a short list of values and primitive types. */
export function valuesOf(item: Reflection | undefined): string | undefined {
  const { type, typeParameters } = (item ?? {}) as Partial<DeclarationReflection>;
  if (!item?.kindOf(ReflectionKind.TypeAlias) || !type || typeParameters) return undefined;
  const members = (type.type === "union" ? type.types : [type]).map((member) => {
    if (member.type === "reference") return valuesOf(member.reflection);
    return member.type === "literal" || member.type === "intrinsic" ? String(member) : undefined;
  });
  const text = members.join(" | ");
  return members.includes(undefined) || text.length > LONGEST_IN_PLACE ? undefined : text;
}

/** The alternatives of a type, with each type parameter among them replaced by what it may be. */
function alternatives(type: SomeType, parameters: TypeParameterReflection[]): SomeType[] {
  if (type.type === "union") return type.types.flatMap((member) => alternatives(member, parameters));
  if (type.type !== "reference" || !type.refersToTypeParameter) return [type];
  const parameter = parameters.find(({ name }) => name === type.name);
  const meaning = parameter?.type ?? parameter?.default;
  const others = parameters.filter((other) => other !== parameter);
  return meaning && String(meaning) !== "unknown" ? alternatives(meaning, others) : [type];
}

/** Text that neither HTML, Markdown nor a table takes for markup. */
const inert = (text: string): string => escapeHtml(text).replace(/[|*_`[\]\\:]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A property's type as HTML: lists of values are spelt out, and every other name links to its description. */
export function typeHtml(type: SomeType, parameters: TypeParameterReflection[] = []): string {
  const members = alternatives(type, parameters);
  const defined = members.length > 1 ? members.filter((member) => String(member) !== "undefined") : members;
  const declared = new Map(declarationsIn(defined).map((item) => [item.name, item]));
  const texts = defined.map((member) => {
    const values = member.type === "reference" ? valuesOf(member.reflection) : undefined;
    const isFunction = member.type === "reflection" && !!member.declaration.signatures;
    return values ?? (isFunction && defined.length > 1 ? `(${member})` : String(member));
  });
  const pieces = [...new Set(texts)].join(" | ").split(/("[^"]*"|\w+)/);
  const html = pieces.map((piece) => {
    const target = declared.get(piece);
    return target ? `<a href="${addressOf(target)}">${piece}</a>` : inert(piece);
  });
  return `<code>${html.join("")}</code>`;
}

/** Whether an alias is a little program for the compiler, whose text would tell a reader less than its comment. */
export function isComputed({ type }: DeclarationReflection): boolean {
  let found = false;
  const mark = (): void => void (found = true);
  type?.visit(makeRecursiveVisitor({ conditional: mark, mapped: mark, inferred: mark }));
  return found;
}
