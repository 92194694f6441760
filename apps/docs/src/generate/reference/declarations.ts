import {
  type DeclarationReflection,
  type ParameterReflection,
  ReflectionKind,
  type SignatureReflection,
  type TypeParameterReflection,
} from "typedoc";
import { isExported } from "./model.ts";
import { isComputed } from "./types.ts";

const LINE_LENGTH = 80;

function generics(parameters: TypeParameterReflection[] | undefined): string {
  const texts = (parameters ?? []).map(({ name, type }) => (type ? `${name} extends ${type}` : name));
  return texts.length > 0 ? `<${texts.join(", ")}>` : "";
}

function parameterText({ name, flags, defaultValue, type }: ParameterReflection): string {
  const shown = name === "__namedParameters" ? "options" : name;
  const isOptional = !flags.isRest && (flags.isOptional || defaultValue !== undefined);
  return `${flags.isRest ? "..." : ""}${shown}${isOptional ? "?" : ""}: ${type}`;
}

export function signatureText(item: DeclarationReflection, signature: SignatureReflection): string {
  const isConstructor = item.kindOf(ReflectionKind.Constructor);
  const keyword = item.flags.isStatic ? "static " : item.parent!.kindOf(ReflectionKind.Module) ? "function " : "";
  const start = `${isConstructor ? `new ${item.parent!.name}` : keyword + item.name}${generics(signature.typeParameters)}(`;
  const end = isConstructor ? ")" : `): ${signature.type}`;
  const parameters = (signature.parameters ?? []).map(parameterText);
  const line = start + parameters.join(", ") + end;
  if (line.length <= LINE_LENGTH || parameters.length === 0) return line;
  return [start, ...parameters.map((parameter) => `  ${parameter},`), end].join("\n");
}

export function showsDefinition(item: DeclarationReflection): boolean {
  return !!item.type && (isExported(item) || !isComputed(item));
}

/** The first line of a class, an interface, a type or a constant. */
export function declarationText(item: DeclarationReflection): string {
  const name = item.name + generics(item.typeParameters);
  const definition = showsDefinition(item) ? ` = ${item.type}` : "";
  const parents = item.extendedTypes ? ` extends ${item.extendedTypes.join(", ")}` : "";
  if (item.kindOf(ReflectionKind.Class)) return `class ${name}${parents}`;
  if (item.kindOf(ReflectionKind.Interface)) return `interface ${name}${parents}`;
  if (item.kindOf(ReflectionKind.TypeAlias)) return `type ${name}${definition}`;
  return `const ${name}: ${item.type}`;
}
