/** Each option of `O` that is not one of `Shared`. As a record, it can't leave one out or misspell it. */
export type OptionSet<O, Shared = object> = { readonly [Name in Exclude<keyof O, keyof Shared>]: true };

type KeyOfAny<Set> = Set extends unknown ? keyof Set & string : never;

export function optionNames<Set extends object>(set: Set): KeyOfAny<Set>[] {
  return Object.keys(set) as KeyOfAny<Set>[];
}
