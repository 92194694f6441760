import { type Found, finder } from "./finder.ts";

let find: ((query: string) => Found[]) | undefined;

/** The search of the index at an address, which is fetched once. */
export async function loadFinder(address: string): Promise<(query: string) => Found[]> {
  if (find) return find;
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return (find = finder(await response.json()));
}
