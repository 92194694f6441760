import type { Completion } from "@codemirror/autocomplete";
import { Comment, type DeclarationReflection, ReflectionKind } from "typedoc";
import { NAMESPACES } from "../../worker/namespaces.ts";
import { commentOf, exportsOf, isMethod, membersOf, signaturesOf } from "./model.ts";

/** What the playground's editor offers: bare names, the names in each namespace, and the methods of every class. */
export interface Completions {
  names: Completion[];
  namespaces: Record<string, Completion[]>;
  methods: Completion[];
}

function completion(item: DeclarationReflection): Completion {
  const [signature] = signaturesOf(item);
  const parameters = signature?.parameters?.map(({ name }) => name.replace("__namedParameters", "options"));
  return {
    label: item.name,
    detail: signature && `(${(parameters ?? []).filter((name) => name !== "this").join(", ")})`,
    info: Comment.combineDisplayParts(commentOf(item)?.getShortSummary(true)).replace(/\{@link (.*?)\}/g, "$1"),
  };
}

export function completions(modules: DeclarationReflection[]): Completions {
  const result: Completions = { names: [], namespaces: {}, methods: [] };
  for (const module of modules) {
    const values = exportsOf(module).filter((item) => item.kindOf(ReflectionKind.SomeValue | ReflectionKind.Class));
    const namespace = NAMESPACES[module.name];
    if (namespace) result.namespaces[namespace] = values.map(completion);
    result.names.push(...(namespace ? [{ label: namespace }] : values.map(completion)));
  }
  // Where classes share a method's name, the frame's is the one most often meant.
  const types = modules
    .flatMap(exportsOf)
    .sort((a, b) => Number(a.name === "DataFrame") - Number(b.name === "DataFrame"));
  const methods = types.flatMap(membersOf).filter((member) => isMethod(member) && member.name !== "constructor");
  result.methods = [...new Map(methods.map((method) => [method.name, completion(method)])).values()];
  return result;
}
