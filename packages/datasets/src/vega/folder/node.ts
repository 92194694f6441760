/**
 * The data folder of `vega-datasets`, installed beside this package or in the current folder's project.
 * The package itself is never imported: its code fetches the files from the network.
 */
export async function findVegaFolder(name: string): Promise<URL> {
  const [{ createRequire }, { pathToFileURL }] = await Promise.all([import("node:module"), import("node:url")]);
  for (const from of [import.meta.url, pathToFileURL(`${process.cwd()}/`)]) {
    try {
      return new URL("../data/", pathToFileURL(createRequire(from).resolve("vega-datasets")));
    } catch {
      // It is not installed there.
    }
  }
  throw new Error(`The data set "${name}" is in an optional package. Install it: npm install vega-datasets`);
}
