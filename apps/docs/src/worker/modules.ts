import * as ogive from "ogive";
import { NAMESPACES } from "./namespaces.ts";

const REGISTRY = "__ogiveModules";
const EXPORTED_BY_NAME = ["data-frame", "dfio", "impute", "mixed", "models", "select", "sqldf", "stats", "survival"];
const VEGA_DATA = new URL("../data/", location.href);

/** `datasets.load`, told where this site keeps Vega's data sets. */
function load(name: string, options: object = {}): Promise<ogive.DataFrame> {
  return ogive.datasets.load(name, { baseUrl: VEGA_DATA, ...options }).catch((cause: Error) => {
    if (!cause.message.includes("404")) throw cause;
    throw new Error(`Of Vega's data sets, the playground has only those that the gallery uses, and not "${name}".`);
  });
}

const umbrella: Record<string, unknown> = { ...ogive, datasets: { ...ogive.datasets, load } };
const modules = new Map<string, unknown>([
  ["ogive", umbrella],
  ...EXPORTED_BY_NAME.map((name) => [`@ogive/${name}`, umbrella] as const),
  ...Object.entries(NAMESPACES).map(([name, namespace]) => [`@ogive/${name}`, umbrella[namespace!]] as const),
]);

export function moduleAddress(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

/** The package that each address stands for. */
export const packageNames = new Map<string, string>();

/** The address of a module that passes on a package's exports from this bundle. */
export function addressOf(name: string): string {
  const exported = modules.get(name);
  if (!exported) throw new Error(`The playground can import "ogive" and its packages, but not "${name}".`);
  const names = Object.keys(exported).join(", ");
  const address = moduleAddress(`export const { ${names} } = ${REGISTRY}.get(${JSON.stringify(name)});`);
  packageNames.set(address, name);
  return address;
}

/** Puts every export in scope without an import, as in the REPL. */
export function exposeModules(): void {
  Object.assign(globalThis, umbrella, { [REGISTRY]: modules });
}
