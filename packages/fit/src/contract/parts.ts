import type { Absent, Estimation, Parts } from "./estimation.ts";

/** Marks each of these parts as lacking, for one reason. */
export function lacking<const Name extends keyof Parts>(names: readonly Name[], reason: string): Record<Name, Absent> {
  return Object.fromEntries(names.map((name) => [name, { absent: reason }])) as Record<Name, Absent>;
}

/** A part, or `undefined` if the model lacks it. */
export function partOf<Name extends keyof Parts>(estimation: Estimation, name: Name): Parts[Name] | undefined {
  const part = estimation[name];
  return "absent" in part ? undefined : (part as Parts[Name]);
}

/** A part that `asker` cannot do without. */
export function needPart<Name extends keyof Parts>(estimation: Estimation, name: Name, asker: string): Parts[Name] {
  const part = estimation[name];
  if ("absent" in part) throw new TypeError(`${asker} does not work on ${estimation.model}, since ${part.absent}.`);
  return part as Parts[Name];
}

/** The design, for an `asker` that needs its variables but not its terms. */
export function needVariables(estimation: Estimation, asker: string): Parts["design"] {
  return estimation.freeForm?.design ?? needPart(estimation, "design", asker);
}

/** What names the model in a heading. */
export function formulaOf(estimation: Estimation): string | undefined {
  return (estimation.freeForm ?? partOf(estimation, "design"))?.formula;
}
