import { readFile } from "node:fs/promises";
import { defineVariable, userVariables } from "@ogive/cells";
import { writeFile } from "@ogive/dfio/internal";
import { checkString, didYouMean, quoted } from "@ogive/numeric/internal";
import { restore, store, type Stored } from "./stored-value.ts";

const FORMAT = "ogive-variables";
const VERSION = 1;

/**
 * Saves the named variables to a JSON file, or all that are data, and gives the names saved. Frames, columns, ndarrays,
 * generators and plain values are data. Functions, fits and plots are not: keep the code that makes them.
 */
export async function saveVariables(path: string, ...names: string[]): Promise<string[]> {
  checkString(path, "path");
  const defined = userVariables();
  const variables: { name: string; value: Stored }[] = [];
  for (const name of names.length > 0 ? names : defined.keys()) {
    if (!defined.has(checkString(name, "Each name")))
      throw new RangeError(`No variable ${quoted(name)}.${didYouMean(name, defined.keys())}`);
    try {
      variables.push({ name, value: store(defined.get(name)) });
    } catch (cause) {
      const message = `${name} can't be saved: ${(cause as Error).message}.`;
      if (names.length > 0) throw new TypeError(message, { cause });
      console.warn(`Warning: ${message}`);
    }
  }
  await writeFile(
    path,
    new TextEncoder().encode(`${JSON.stringify({ format: FORMAT, version: VERSION, variables })}\n`),
    {},
  );
  return variables.map(({ name }) => name);
}

function parseVariables(text: string): [string, unknown][] {
  const file = JSON.parse(text) as {
    format?: string;
    version: number;
    variables: { name: string; value: Stored }[];
  } | null;
  if (file?.format !== FORMAT) throw new TypeError("saveVariables did not write it");
  if (file.version > VERSION)
    throw new RangeError(`its format version ${file.version} is newer than ${VERSION}; upgrade Ogive`);
  return file.variables.map(({ name, value }) => [checkString(name, "name"), restore(value)]);
}

/** Defines the variables of a file that `saveVariables` wrote, all or none, and gives their names. */
export async function loadVariables(path: string): Promise<string[]> {
  const variables = await readFile(checkString(path, "path"), "utf8")
    .then(parseVariables)
    .catch((cause: Error) => {
      throw new Error(`Can't load variables from ${path}: ${cause.message.replace(/\.$/, "")}.`, { cause });
    });
  for (const [name, value] of variables) defineVariable(name, value);
  return variables.map(([name]) => name);
}
