import open from "open";

export async function startBrowser(target: string): Promise<void> {
  const { BROWSER } = process.env;
  // Where no browser starts, the address that the caller printed is all that can be offered.
  if (BROWSER !== "none") await open(target, BROWSER ? { app: { name: BROWSER } } : {}).catch(() => {});
}
