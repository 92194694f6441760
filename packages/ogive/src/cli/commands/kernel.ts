import { type Command, Option } from "commander";

export function addKernel(program: Command): void {
  const kernel = program.command("kernel").description("use Ogive in Jupyter notebooks");
  kernel
    .command("install")
    .description("register the kernel with JupyterLab and VS Code")
    .option("--user", "for your account (the default)")
    .addOption(new Option("--prefix <dir>", "for the Python or conda environment in this folder").conflicts("user"))
    .action(async ({ prefix }: { prefix?: string }) => (await import("../../kernel/install.ts")).installKernel(prefix));
  kernel
    .command("start")
    .description("run the kernel, as Jupyter does")
    .argument("<connection-file>")
    // Jupyter's programs pass their own arguments on.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async (file: string) => (await import("../../kernel/start.ts")).startKernel(file));
}
