import type { Loader } from "@ogive/cells";
import * as ogive from "ogive";
import { NAMESPACES } from "./namespaces.ts";

const EXPORTED_BY_NAME = [
  "data-frame",
  "dfio",
  "document",
  "grid",
  "impute",
  "mixed",
  "models",
  "select",
  "sqldf",
  "stats",
  "survival",
];
const VEGA_DATA = new URL("../data/", location.href);

type Exports = Record<string, unknown>;

/** `datasets.load`, told where this site keeps Vega's data sets. */
function load(name: string, options: object = {}): Promise<ogive.DataFrame> {
  return ogive.datasets.load(name, { baseUrl: VEGA_DATA, ...options }).catch((cause: Error) => {
    if (!cause.message.includes("404")) throw cause;
    throw new Error(`Of Vega's data sets, the playground has only those that the gallery uses, and not "${name}".`);
  });
}

/** The exports of `ogive`, with the playground's own in place of some. */
export function umbrellaWith(own: Exports): Exports {
  return { ...ogive, datasets: { ...ogive.datasets, load }, ...own };
}

/** Answers a program's imports from this bundle. */
export function loaderOf(umbrella: Exports): Loader {
  const modules = new Map<string, unknown>([
    ["ogive", umbrella],
    ...EXPORTED_BY_NAME.map((name) => [`@ogive/${name}`, umbrella] as const),
    ...Object.entries(NAMESPACES).map(([name, namespace]) => [`@ogive/${name}`, umbrella[namespace!]] as const),
  ]);
  return (name) => {
    if (!modules.has(name)) throw new Error(`The playground can import "ogive" and its packages, but not "${name}".`);
    return modules.get(name);
  };
}
