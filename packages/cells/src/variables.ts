// A cell's variables are globals, which are fast, and can be listed, deleted and declared again.

/** The variables that are named as the platform's own, such as `process`. Only cells see them, so libraries still work. */
export const shadows: Record<string, unknown> = /* @__PURE__ */ Object.create(null) as Record<string, unknown>;

const provided = new Map<string, unknown>();
let platformNames: Set<string> | undefined;

function isPlatformName(name: string): boolean {
  if (platformNames === undefined) {
    platformNames = new Set();
    for (let owner: object | null = globalThis; owner !== null; owner = Object.getPrototypeOf(owner) as object | null)
      for (const known of Object.getOwnPropertyNames(owner)) platformNames.add(known);
  }
  return platformNames.has(name);
}

/** Makes sure that assigning to a name will set a variable. */
export function declare(name: string): void {
  if (isPlatformName(name)) shadows[name] = variableNamed(name);
}

/**
 * Sets a variable, as a cell's `const` would.
 *
 * @example
 * import { defineVariable, variableNamed } from "@ogive/cells";
 * defineVariable("alpha", 0.05);
 * variableNamed("alpha"); // => 0.05
 */
export function defineVariable(name: string, value: unknown): void {
  Reflect.set(isPlatformName(name) ? shadows : globalThis, name, value);
}

/**
 * What a name means in a cell, or undefined.
 *
 * @example
 * import { variableNamed } from "@ogive/cells";
 * variableNamed("Math") === Math; // => true
 */
export function variableNamed(name: string): unknown {
  return name in shadows ? shadows[name] : Reflect.get(globalThis, name);
}

/**
 * Puts names in every cell's scope, without their counting as the user's variables.
 *
 * @example
 * import { provide, userVariables } from "@ogive/cells";
 * provide({ double: (x: number) => 2 * x });
 * userVariables().has("double"); // => false
 */
export function provide(names: object): void {
  for (const [name, value] of Object.entries(names)) {
    defineVariable(name, value);
    provided.set(name, value);
  }
}

/**
 * What cells have defined, by name.
 *
 * @example
 * import { runCell, userVariables } from "@ogive/cells";
 * await runCell("const dose = 20");
 * userVariables().get("dose"); // => 20
 */
export function userVariables(): Map<string, unknown> {
  const globals = Object.keys(globalThis)
    .filter((name) => !isPlatformName(name))
    .map((name): [string, unknown] => [name, Object.getOwnPropertyDescriptor(globalThis, name)?.value]);
  const isOwn = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && !Object.is(provided.get(name), value);
  return new Map([...globals, ...Object.entries(shadows)].filter(isOwn));
}

/** Notes which names are the platform's, before any cell can assign to a new one. */
export function openScope(): void {
  isPlatformName("");
}
