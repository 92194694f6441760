import {
  Comment,
  type CommentDisplayPart,
  type DeclarationReflection,
  Reflection,
  ReflectionKind,
  type SomeType,
} from "typedoc";
import { declarationText, showsDefinition, signatureText } from "./declarations.ts";
import { anchorOf, linkTo } from "./links.ts";
import { commentOf, isExported, isMethod, membersOf, signaturesOf } from "./model.ts";
import { declarationsIn, typeHtml, valuesOf } from "./types.ts";

const code = (text: string): string => `\`\`\`ts\n${text}\n\`\`\``;

function partText(part: CommentDisplayPart): string {
  if (part.kind === "inline-tag")
    return part.target instanceof Reflection && isExported(part.target)
      ? linkTo(part.target, part.text)
      : `\`${part.text}\``;
  return part.kind === "text" ? part.text.replaceAll("<", "&lt;") : part.text;
}

const prose = (comment: Comment | undefined): string => comment?.summary.map(partText).join("") ?? "";

function examples(comment: Comment | undefined): string[] {
  return (comment?.getTags("@example") ?? []).map(({ content }) => {
    const text = Comment.combineDisplayParts(content).replace(/^```.*\n?/gm, "");
    return `<div class="api-example">\n\n${code(text.trim())}\n\n</div>`;
  });
}

/** Explains each name in some types: by its values if they are few, and otherwise by a link. */
function seeAlso(types: (SomeType | undefined)[], except: (Reflection | undefined)[]): string {
  const mentioned = declarationsIn(types).filter((target) => !except.includes(target));
  const lists = mentioned.filter(valuesOf).map((target) => `\`${target.name}\` is \`${valuesOf(target)}\`.`);
  const links = mentioned.filter((target) => !valuesOf(target)).map((target) => linkTo(target));
  const lines = links.length > 0 ? [...lists, `Types: ${links.join(", ")}`] : lists;
  return lines.length > 0 ? `${lines.join("<br>")} {:.api-types}` : "";
}

function propertyTable(owner: DeclarationReflection, properties: DeclarationReflection[]): string {
  if (properties.length === 0) return "";
  const ownFirst = properties.toSorted((a, b) => Number(a.flags.isInherited) - Number(b.flags.isInherited));
  const rows = ownFirst.map((member) => {
    const type = member.type ?? member.getSignature?.type ?? signaturesOf(member)[0]!.type!;
    const cells = [
      `\`${member.name}${member.flags.isOptional ? "?" : ""}\``,
      typeHtml(type, owner.typeParameters),
      prose(commentOf(member)),
    ];
    return `| ${cells.map((cell) => cell.replace(/\s+/g, " ").replaceAll("|", "\\|")).join(" | ")} |`;
  });
  return ["| Property | Type | Meaning |", "| - | - | - |", ...rows].join("\n");
}

/** Each overload with its comment; those that share a comment are shown together. */
function calls(item: DeclarationReflection): string[] {
  const signatures = signaturesOf(item);
  const groups: { texts: string[]; comment: Comment | undefined }[] = [];
  for (const signature of signatures) {
    const comment = signature.comment ?? item.comment;
    const last = groups.at(-1);
    if (last && [prose(last.comment), ""].includes(prose(comment))) last.texts.push(signatureText(item, signature));
    else groups.push({ texts: [signatureText(item, signature)], comment });
  }
  const types = signatures.flatMap((signature) =>
    [...(signature.typeParameters ?? []), ...(signature.parameters ?? []), signature].map(({ type }) => type),
  );
  const parts = groups.flatMap(({ texts, comment }) => [code(texts.join("\n")), prose(comment), ...examples(comment)]);
  return [...parts, seeAlso(types, [item, item.parent])];
}

/** Links to the methods that an exported parent describes. */
function inherited(methods: DeclarationReflection[]): string {
  const links = methods.map(({ name, inheritedFrom }) => linkTo(inheritedFrom!.reflection!, name));
  return links.length > 0 ? `Inherits ${links.join(", ")}.` : "";
}

/** The outline leaves out the class's name, under which it lists the method. */
function methodHeading(method: DeclarationReflection): string {
  return `#### <span class="ignore-header">${method.parent!.name}.</span>${method.name} {:#${anchorOf(method)}}`;
}

function declaration(item: DeclarationReflection): string[] {
  const members = membersOf(item);
  const methods = members.filter(isMethod);
  const isDescribedElsewhere = ({ inheritedFrom }: DeclarationReflection) =>
    !!inheritedFrom?.reflection && !inheritedFrom.reflection.flags.isInherited && isExported(inheritedFrom.reflection);
  // A parent that is not exported needs no link, since its members are shown here.
  const parents = (item.extendedTypes ?? []).filter((parent) => declarationsIn([parent]).every(isExported));
  const bounds = (item.typeParameters ?? []).map(({ type }) => type);
  return [
    code([declarationText(item), ...(item.signatures ?? []).map((call) => signatureText(item, call))].join("\n")),
    prose(commentOf(item)),
    ...examples(commentOf(item)),
    seeAlso([...bounds, showsDefinition(item) ? item.type : undefined, ...parents], [item]),
    propertyTable(
      item,
      members.filter((member) => !isMethod(member)),
    ),
    inherited(methods.filter(isDescribedElsewhere)),
    ...methods
      .filter((method) => !isDescribedElsewhere(method))
      .flatMap((method) => [methodHeading(method), ...calls(method)]),
  ];
}

export function isFunction(item: DeclarationReflection): boolean {
  return item.kindOf([ReflectionKind.Function, ReflectionKind.Variable]) && signaturesOf(item).length > 0;
}

/** The Markdown of one export. */
export function entry(item: DeclarationReflection): string {
  const parts = isFunction(item) ? calls(item) : declaration(item);
  return [`### ${item.name} {:#${anchorOf(item)}}`, ...parts.filter(Boolean)].join("\n\n");
}
