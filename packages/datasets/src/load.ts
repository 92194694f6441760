import type { DataFrame } from "@ogive/data-frame";
import { checkOptions, checkString, didYouMean, nearestName, quoted } from "@ogive/numeric/internal";
import { R_SIZES, type RTables } from "./r/shapes.ts";
import { VEGA_FILES, vegaName } from "./vega/files.ts";
import type { VegaTables } from "./vega/shapes.ts";

/** The row type of each data set, by its name. */
export interface Datasets extends RTables, VegaTables {}

/** The name of a data set. */
export type DatasetName = keyof Datasets;

/** The options of {@link load}. */
export interface LoadOptions {
  /** Where the data folder of `vega-datasets` is served. A browser needs it for Vega's data sets. */
  baseUrl?: string | URL;
}

/**
 * An example data set, typed by its name. R's classic tables are in this package, with units and labels; Vega's, such
 * as `"vega/penguins"`, come from the optional `vega-datasets` package. Neither needs a network.
 *
 * @example
 * const cars = await datasets.load("mtcars");
 * cars.col("mpg").unit; // => "mi/gal"
 */
export async function load<Name extends DatasetName>(
  name: Name,
  options?: LoadOptions,
): Promise<DataFrame<Datasets[Name]>>;
/** An example data set whose name is known only at run time. */
export async function load(name: string, options?: LoadOptions): Promise<DataFrame>;
export async function load(name: string, options: LoadOptions = {}): Promise<DataFrame> {
  checkString(name, "name");
  checkOptions(options, ["baseUrl"], "load");
  if (options.baseUrl !== undefined && !(options.baseUrl instanceof URL)) checkString(options.baseUrl, "baseUrl");
  if (Object.hasOwn(R_SIZES, name)) {
    const { loadRTable } = await import("./r/load-r-table.ts");
    return loadRTable(name as keyof RTables);
  }
  const entry = VEGA_FILES.find(([file]) => [vegaName(file), `vega/${file}`].some((known) => isAlike(known, name)));
  if (!entry) throw new RangeError(`No data set ${quoted(name)}.${hintFor(name)}`);
  const { loadVegaTable } = await import("./vega/load-vega-table.ts");
  return loadVegaTable(entry, options.baseUrl);
}

/** Vega's own tools spell one name as `seattle-weather`, `seattle_weather` and `seattleWeather`. */
function isAlike(a: string, b: string): boolean {
  const bare = (name: string) => name.toLowerCase().replace(/[-_]/g, "");
  return bare(a) === bare(b);
}

function hintFor(name: string): string {
  const vegaNames = VEGA_FILES.map(([file]) => vegaName(file).slice("vega/".length));
  const bare = name.replace(/^vega\//, "");
  const inR = didYouMean(bare, Object.keys(R_SIZES));
  const nearest = nearestName(bare, vegaNames);
  const inVega = nearest === undefined ? "" : ` Did you mean "vega/${nearest}"?`;
  const prefersVega = bare !== name || nearest === name;
  return (prefersVega ? inVega || inR : inR || inVega) || " datasets.list() shows them all.";
}
