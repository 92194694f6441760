import type { ChartOutput, TableOutput, TextOutput } from "../../worker/messages.ts";
import { askData } from "../data-worker.ts";
import { loadRuntime } from "../runtime.ts";

/** A file that a result can become. */
export interface Download {
  label: string;
  fileName: string;
  content(): Promise<Uint8Array | string>;
}

const TABLES = {
  csv: "CSV",
  xlsx: "Excel",
  parquet: "Parquet",
  json: "JSON",
  sav: "SPSS",
  dta: "Stata",
  rds: "R",
} as const;
const CHARTS = { png: "PNG", svg: "SVG", pdf: "PDF", html: "Web page", "vl.json": "Vega-Lite" } as const;
const FORMS = { html: "HTML", md: "Markdown", tex: "LaTeX" } as const;

function each<F extends string>(
  stem: string,
  labels: Record<F, string>,
  make: (format: F) => ReturnType<Download["content"]>,
): Download[] {
  return (Object.keys(labels) as F[]).map((format) => ({
    label: labels[format],
    fileName: `${stem}.${format}`,
    content: () => make(format),
  }));
}

export function downloadsOf(result: TableOutput | ChartOutput | TextOutput): Download[] {
  if (result.kind === "table")
    return each("table", TABLES, (format) => askData((data) => data.encode(result.id, format)));
  if (result.kind === "chart")
    return each("chart", CHARTS, async (format) => (await loadRuntime("chart-files")).chartFile(result.spec, format));
  // Without the mark, a browser or Word may take the page for Windows-1252.
  return each("result", FORMS, async (format) => (format === "html" ? "\ufeff" : "") + result.forms![format]);
}
