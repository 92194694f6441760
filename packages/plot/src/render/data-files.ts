import { isPlain, type Json, mapValues, rewrite } from "../spec/json.ts";

/** A specification that loads its tables from `url`, and the text of each table by file name. */
export function withDataFiles(spec: Json, stem: string, url: string): { spec: Json; files: Map<string, string> } {
  const { datasets = {}, ...rest } = spec as { datasets?: Json };
  const fileByText = new Map<string, string>();
  const inline = new Set<string>();
  const linked = (data: unknown): unknown => {
    if (!isPlain(data) || "url" in data) return data;
    const { values = datasets[data.name as string], ...others } = data;
    if (!Array.isArray(values)) return (inline.add(data.name as string), data);
    const text = JSON.stringify(values);
    if (!fileByText.has(text))
      fileByText.set(text, `${stem}-data${fileByText.size > 0 ? `-${fileByText.size + 1}` : ""}.json`);
    return { ...others, url: url.replace(/(?<=[^/])$/, "/") + encodeURIComponent(fileByText.get(text)!) };
  };
  // The main table goes first, so that it gets the plain name.
  linked(spec.data);
  const linkedSpec = rewrite(rest, (node) =>
    mapValues(node, (value, key) => (key === "data" ? linked(value) : value)),
  ) as Json;
  const kept = Object.entries(datasets).filter(([name]) => inline.has(name));
  if (kept.length > 0) linkedSpec.datasets = Object.fromEntries(kept);
  return { spec: linkedSpec, files: new Map(Array.from(fileByText, ([text, file]) => [file, text])) };
}
