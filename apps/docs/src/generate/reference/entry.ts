import {
  Comment,
  type CommentDisplayPart,
  type DeclarationReflection,
  Reflection,
  ReflectionKind,
  type SomeType,
} from "typedoc";
import { declarationText, propertyType, signatureText } from "./declarations.ts";
import { anchorOf, exportsIn, linkTo } from "./links.ts";
import { commentOf, isMethod, membersOf, signaturesOf } from "./model.ts";

const code = (text: string): string => `\`\`\`ts\n${text}\n\`\`\``;

function partText(part: CommentDisplayPart): string {
  if (part.kind === "inline-tag")
    return part.target instanceof Reflection ? linkTo(part.target, part.text) : `\`${part.text}\``;
  return part.kind === "text" ? part.text.replaceAll("<", "&lt;") : part.text;
}

const prose = (comment: Comment | undefined): string => comment?.summary.map(partText).join("") ?? "";

function examples(comment: Comment | undefined): string[] {
  return (comment?.getTags("@example") ?? []).map(({ content }) => {
    const text = Comment.combineDisplayParts(content).replace(/^```.*\n?/gm, "");
    return `<div class="api-example">\n\n${code(text.trim())}\n\n</div>`;
  });
}

function seeAlso(types: (SomeType | undefined)[], except: (Reflection | undefined)[]): string {
  const links = exportsIn(types).flatMap((target) => (except.includes(target) ? [] : linkTo(target)));
  return links.length > 0 ? `Types: ${links.join(", ")} {:.api-types}` : "";
}

function propertyTable(properties: DeclarationReflection[]): string {
  if (properties.length === 0) return "";
  const ownFirst = properties.toSorted((a, b) => Number(a.flags.isInherited) - Number(b.flags.isInherited));
  const rows = ownFirst.map((member) => {
    const type = propertyType(member);
    const [target] = exportsIn([member.type ?? member.getSignature?.type]);
    const cells = [
      `\`${member.name}${member.flags.isOptional ? "?" : ""}\``,
      target ? linkTo(target, type) : `\`\` ${type} \`\``,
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
  const types = signatures.flatMap((signature) => [...(signature.parameters ?? []), signature].map(({ type }) => type));
  const parts = groups.flatMap(({ texts, comment }) => [code(texts.join("\n")), prose(comment), ...examples(comment)]);
  return [...parts, seeAlso(types, [item, item.parent])];
}

/** Links to the methods that an exported parent describes. */
function inherited(methods: DeclarationReflection[]): string {
  const links = methods.map(({ name, inheritedFrom }) => linkTo(inheritedFrom!.reflection!, name));
  return links.length > 0 ? `Inherits ${links.join(", ")}.` : "";
}

function declaration(item: DeclarationReflection): string[] {
  const members = membersOf(item);
  const methods = members.filter(isMethod);
  const isDescribedElsewhere = ({ inheritedFrom }: DeclarationReflection) =>
    !!inheritedFrom?.reflection && !inheritedFrom.reflection.flags.isInherited;
  return [
    code([declarationText(item), ...(item.signatures ?? []).map((call) => signatureText(item, call))].join("\n")),
    prose(commentOf(item)),
    ...examples(commentOf(item)),
    seeAlso([item.type, ...(item.extendedTypes ?? [])], [item]),
    propertyTable(members.filter((member) => !isMethod(member))),
    inherited(methods.filter(isDescribedElsewhere)),
    ...methods
      .filter((method) => !isDescribedElsewhere(method))
      .flatMap((method) => [`#### ${item.name}.${method.name} {:#${anchorOf(method)}}`, ...calls(method)]),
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
