const IMPORT = /^import (?:\* as (\w+)|\{ ([^}]*) \}) from "@ogive\/[\w-]+";\n/gm;

/** An example with its imports from `ogive`, the one package that every way of installing provides. */
export function withOneImport(source: string): string {
  const names = Array.from(source.matchAll(IMPORT), ([, namespace, list]) => namespace ?? list!.split(", ")).flat();
  names.sort((a, b) => a.localeCompare(b, "en"));
  return `import { ${names.join(", ")} } from "ogive";\n${source.replace(IMPORT, "")}`;
}

/** An example as its reader would write it: without the exports that file it in the gallery, and with what it needs. */
export function shownSource(source: string): string {
  const needs = source.includes('"vega/') ? "// Outside the playground, first run: npm install vega-datasets\n" : "";
  const program = withOneImport(source)
    .replace(/^export const (section|title|description) =[^]*?;\n+/gm, "")
    .replace(/^export default /m, "const chart = ");
  return `${needs}${program}await chart.show();\n`;
}
