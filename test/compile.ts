import { fileURLToPath } from "node:url";
import ts from "typescript";

/**
 * Type-checks `preamble` and then `lines`, as a module at `url` that is on no disk, and gives the text of each line's
 * errors, or "". An error in the preamble throws.
 */
export function compileErrors(url: URL, preamble: string, lines: readonly string[]): string[] {
  const path = fileURLToPath(url).replaceAll("\\", "/");
  const config = fileURLToPath(new URL("../tsconfig.json", import.meta.url));
  const { options } = ts.getParsedCommandLineOfConfigFile(config, { declaration: false }, ts.sys as never)!;
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? [preamble, ...lines].join("\n") : readFile(name));
  const program = ts.createProgram([path], options, host);
  const file = program.getSourceFile(path)!;
  const errors = lines.map((): string[] => []);
  for (const { start, messageText } of ts.getPreEmitDiagnostics(program, file)) {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    const own = errors[file.getLineAndCharacterOfPosition(start ?? 0).line - preamble.split("\n").length];
    if (!own) throw new Error(message);
    own.push(message);
  }
  return errors.map((messages) => messages.join("\n"));
}
