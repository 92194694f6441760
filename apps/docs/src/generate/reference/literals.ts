import {
  type Context,
  type DeclarationReflection,
  LiteralType,
  ReflectionKind,
  type SomeType,
  type TypeScript,
  UnionType,
} from "typedoc";

const MOST_VALUES = 60;

/** Whether a type is written as a list, or names one, so that it keeps its author's order. */
function isPlain(type: SomeType): boolean {
  if (type.type === "union") return type.types.every(isPlain);
  return type.type === "reference" ? !type.typeArguments?.length : ["literal", "intrinsic"].includes(type.type);
}

/** Replaces a type that only computes a few words or numbers, such as `keyof typeof METHODS`, by those values. */
export function spellOutLiterals(context: Context, item: DeclarationReflection): void {
  const symbol = context.getSymbolFromReflection(item);
  if (!symbol || !item.type || isPlain(item.type)) return;
  const { checker } = context;
  const isAlias = item.kindOf(ReflectionKind.TypeAlias);
  if (!isAlias && !item.kindOf(ReflectionKind.Property)) return;
  const type = isAlias ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
  if (!type.isUnion()) return;
  const members = type.types.filter((member) => checker.typeToString(member) !== "undefined");
  const isValue = (member: TypeScript.Type) => member.isStringLiteral() || member.isNumberLiteral();
  if (members.length <= MOST_VALUES && members.every(isValue))
    item.type = new UnionType(members.map(({ value }) => new LiteralType(value)));
}
