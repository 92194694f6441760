import type { DataFrame } from "@ogive/data-frame";
import { checkString, didYouMean, quoted } from "@ogive/numeric/internal";
import { loadRTable } from "./r/load-r-table.ts";
import { R_SIZES, type RTables } from "./r/shapes.ts";

export async function load<Name extends keyof RTables>(name: Name): Promise<DataFrame<RTables[Name]>>;
export async function load(name: string): Promise<DataFrame>;
export async function load(name: string): Promise<DataFrame> {
  checkString(name, "name");
  if (Object.hasOwn(R_SIZES, name)) return loadRTable(name as keyof RTables);
  throw new RangeError(`No data set ${quoted(name)}.${didYouMean(name, Object.keys(R_SIZES))}`);
}
