import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openInBrowser } from "@ogive/display/internal";

/** Every user of a machine can read a command line, so the browser is given a private file that leads to the address. */
export async function openTab(url: string, closed: Promise<unknown>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "ogive-"));
  const file = join(folder, "grid.html");
  const page = `<!doctype html><meta http-equiv="refresh" content="0; url=${url}"><title>Ogive</title><a href="${url}">Open the grid</a>`;
  await writeFile(file, page, { mode: 0o600 });
  void openInBrowser(file);
  await closed;
  await rm(folder, { recursive: true, force: true });
}
