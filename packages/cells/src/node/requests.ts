/** Starts a request to the hooks, whose query has the `name` to import and the address that it is imported `from`. */
export const CELL_SCHEME = "ogive-cell:";

/** Whether a name is that of one of Ogive's packages. */
export function isOgive(name: string): boolean {
  return name === "ogive" || name.startsWith("@ogive/");
}

/** Marks the user's own files. Node never loads an address twice, so the number after it rises when one of them changes. */
export const EDITION = "?edition=";

/** The description of the global symbol under which those files find `waits`. */
export const WAITS = "ogive.waits";
