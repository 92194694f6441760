import { loadClient } from "./load-client.ts";

/** Where DuckDB writes what does not fit in memory. Only its owner can read it. */
export interface SpillFolder {
  readonly path: string;
  release(): void;
}

const open = new Map<string | symbol, { path: string; users: number; remove(): void }>();

function removeAll(): void {
  for (const folder of open.values()) folder.remove();
}

/** Connections to one file share an instance of DuckDB, and so its folder. The last to release it removes it. */
export async function spillFolder(database: string): Promise<SpillFolder> {
  const fs = await loadClient<typeof import("node:fs")>("node:fs", "DuckDB");
  const { tmpdir } = await loadClient<typeof import("node:os")>("node:os", "DuckDB");
  const { join, resolve } = await loadClient<typeof import("node:path")>("node:path", "DuckDB");
  const key = database === ":memory:" ? Symbol() : resolve(database);
  if (!open.has(key)) {
    const path = fs.mkdtempSync(join(tmpdir(), "ogive-"));
    if (open.size === 0) process.on("exit", removeAll);
    open.set(key, { path, users: 0, remove: () => fs.rmSync(path, { recursive: true, force: true }) });
  }
  const folder = open.get(key)!;
  folder.users++;
  return {
    path: folder.path,
    release() {
      if (--folder.users > 0) return;
      folder.remove();
      open.delete(key);
      if (open.size === 0) process.off("exit", removeAll);
    },
  };
}
