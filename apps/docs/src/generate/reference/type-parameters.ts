import {
  type DeclarationReflection,
  type ProjectReflection,
  type ReferenceType,
  ReflectionKind,
  type SignatureReflection,
} from "typedoc";
import { referencesIn } from "./types.ts";

/**
 * An interface of options often leaves a type parameter open, and the function that takes it says what it may be: `join`
 * declares `How extends JoinKind`, and passes `How` to `JoinOptions`. This copies such bounds to the interface.
 */
export function boundTypeParameters(project: ProjectReflection): void {
  for (const signature of project.getReflectionsByKind(ReflectionKind.SomeSignature) as SignatureReflection[]) {
    const boundOf = (name: string) => signature.typeParameters?.find((own) => own.name === name)?.type;
    const pass = ({ reflection, typeArguments = [] }: ReferenceType): void => {
      if (!reflection?.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias])) return;
      if (!reflection.name.endsWith("Options")) return;
      (reflection as DeclarationReflection).typeParameters?.forEach((parameter, i) => {
        const passed = referencesIn([typeArguments[i]]).filter(({ refersToTypeParameter }) => refersToTypeParameter);
        const source = passed.find((one) => one === typeArguments[i] || one.name === parameter.name);
        parameter.type ??= source && boundOf(source.name);
      });
    };
    referencesIn((signature.parameters ?? []).map(({ type }) => type)).forEach(pass);
  }
}
