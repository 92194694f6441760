import { fromJSON, type ColumnJson, type DataFrame } from "@ogive/data-frame";
import { rNotes } from "./all-notes.ts";
import { R_LOADERS } from "./loaders.ts";
import type { RTables } from "./shapes.ts";

export async function loadRTable(name: keyof RTables): Promise<DataFrame> {
  const stored = JSON.parse((await R_LOADERS[name]()).default) as { columns: ({ name: string } & ColumnJson)[] };
  const { title, columns: meanings } = rNotes()[name];
  const columns = stored.columns.map((column) => {
    const [label, unit] = meanings[column.name] ?? [];
    return { ...column, label, unit };
  });
  return fromJSON({ format: "ogive", version: 1, title, columns });
}
