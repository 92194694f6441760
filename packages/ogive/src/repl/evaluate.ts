import { join } from "node:path";
import { constants, Script } from "node:vm";
import { display } from "./display.ts";
import { IMPORT_HOOK, type Step } from "./statements.ts";

/** Binds names from a module. Ogive's own come from this installation, wherever the REPL was started. */
async function importInto(
  from: string,
  bindings: [string, string][],
  load: (name: string) => Promise<unknown>,
): Promise<void> {
  const loading = from === "ogive" ? import("../index.ts") : /^(@ogive\/|node:)/.test(from) ? import(from) : load(from);
  const module = (await loading) as Record<string, unknown>;
  for (const [local, name] of bindings) {
    if (name !== "*" && !(name in module)) throw new SyntaxError(`"${from}" does not export ${name}.`);
    Reflect.set(globalThis, local, name === "*" ? module : module[name]);
  }
}

/** Runs a script to its end, unless Ctrl+C comes first. */
async function runInterruptibly(script: Script): Promise<unknown> {
  let interrupt = (): void => {};
  const interrupted = new Promise((_, reject) => (interrupt = () => reject(new Error("Interrupted."))));
  process.on("SIGINT", interrupt);
  try {
    return await Promise.race([script.runInThisContext({ breakOnSigint: true }), interrupted]);
  } finally {
    process.off("SIGINT", interrupt);
  }
}

/** Runs steps in the global scope, awaiting and printing each value. The last one shown is kept as `_`. */
export async function evaluate(steps: Step[], { quiet }: { quiet?: boolean } = {}): Promise<void> {
  Object.defineProperty(globalThis, IMPORT_HOOK, { value: importInto, configurable: true });
  for (const { code, shown } of steps) {
    const script = new Script(`(async () => { ${code}\n})()`, {
      filename: join(process.cwd(), "[repl]"),
      importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    });
    const value = await runInterruptibly(script);
    if (!shown || quiet || value === undefined) continue;
    Object.defineProperty(globalThis, "_", { value, configurable: true, writable: true });
    await display(value);
  }
}
