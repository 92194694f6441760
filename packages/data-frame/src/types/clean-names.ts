import type { AnyRow, Name } from "./row.ts";

type Characters<T, Found = never> = T extends `${infer C}${infer Rest}` ? Characters<Rest, Found | C> : Found;

type Lower = Characters<"abcdefghijklmnopqrstuvwxyz">;
type Upper = Uppercase<Lower>;
type Digit = Characters<"0123456789">;
type Punctuation = Characters<" !$&()*+,-./:;<=>?@[\\]^_`{|}~\t\n\r">;

type Ended<Out extends string> = Out extends "" | `${string}_` ? Out : `${Out}_`;

type StartsWord<Previous, Rest> = Previous extends Lower
  ? true
  : Rest extends `${infer Next}${string}`
    ? Next extends Lower
      ? true
      : false
    : false;

type Finished<Out extends string> = Out extends `${infer Stem}_`
  ? Finished<Stem>
  : Out extends "" | `${Digit}${string}`
    ? `x${Out}`
    : Out;

/** A name in snake case, or `string` if it has a character beyond ASCII. */
type SnakeCase<T, Out extends string = "", Previous = ""> = T extends `${infer C}${infer Rest}`
  ? C extends Lower | Digit
    ? SnakeCase<Rest, `${Out}${C}`, C>
    : C extends Upper
      ? SnakeCase<Rest, `${StartsWord<Previous, Rest> extends true ? Ended<Out> : Out}${Lowercase<C>}`, C>
      : C extends Punctuation
        ? SnakeCase<Rest, Ended<Out>>
        : C extends "%" | "#"
          ? SnakeCase<Rest, `${Ended<Out>}${C extends "%" ? "percent" : "number"}_`>
          : C extends "'" | '"'
            ? SnakeCase<Rest, Out, Previous>
            : string
  : Finished<Out>;

type OldNames<S> = { [P in Name<S> as SnakeCase<P>]: P };

/** The names that clean to the same as another. Which of them is numbered depends on an order that types do not have. */
type Clashing<S, Old = OldNames<S>> = { [P in Name<S>]: Old[SnakeCase<P> & keyof Old] extends P ? never : P }[Name<S>];

/** `S` with its names in snake case. */
export type Cleaned<S> = string extends keyof S | SnakeCase<Name<S>>
  ? AnyRow
  : [Clashing<S>] extends [never]
    ? { [P in keyof S as SnakeCase<P>]: S[P] } & {}
    : AnyRow;
