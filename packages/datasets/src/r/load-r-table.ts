import { fromJSON, type ColumnJson, type DataFrame } from "@ogive/data-frame";
import { EXPERIMENTS } from "./experiments.ts";
import type { TableNotes } from "./notes.ts";
import { OBSERVATIONS } from "./observations.ts";
import { SAMPLES } from "./samples.ts";
import type { RTables } from "./shapes.ts";
import { TIME_SERIES } from "./time-series.ts";

export function rNotes(name: keyof RTables): TableNotes {
  const notes: Record<keyof RTables, TableNotes> = { ...EXPERIMENTS, ...OBSERVATIONS, ...SAMPLES, ...TIME_SERIES };
  return notes[name];
}

export async function loadRTable(name: keyof RTables): Promise<DataFrame> {
  const { R_VALUES } = await import("./values.ts");
  const { title, columns: meanings } = rNotes(name);
  const columns = (JSON.parse(R_VALUES[name]) as ({ name: string } & ColumnJson)[]).map((column) => {
    const [label, unit] = meanings[column.name]!;
    return { ...column, label, unit };
  });
  return fromJSON({ format: "ogive", version: 1, title, columns });
}
