import type { Command } from "commander";

type Flags = { output?: string; param?: string[]; watch?: boolean };

export function addRender(program: Command): void {
  program
    .command("render")
    .description("run the code in a Markdown document, and write it as HTML, Word or Markdown")
    .argument("<document>")
    .option("-o, --output <path>", "where to write it, as .html, .docx or .md (default: beside the document, as .html)")
    .option("--param <NAME=VALUE>", "set a parameter of the front matter", (one, all: string[] = []) => [...all, one])
    .option("--watch", "render again whenever the document or a file near it changes")
    .action(async (document: string, { output, param = [], watch }: Flags) => {
      if (watch) return (await import("../../render/watch.ts")).watchDocument(document, output, param);
      return (await import("../../render/render.ts")).renderAndExit(document, output, param);
    });
}
