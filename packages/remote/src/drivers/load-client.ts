/** Loads an optional package. Its name is hidden from bundlers, which would otherwise insist on finding it. */
export async function loadClient<Module>(name: string, engine: string): Promise<Module> {
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as Module;
  } catch (error) {
    const { code, message } = error as { code?: string; message: string };
    const absent = code === "ERR_MODULE_NOT_FOUND" && message.includes(`'${name}'`);
    const problem = absent ? `Install it with: npm install ${name}` : `It could not be loaded: ${message}`;
    throw new Error(`${engine} needs Node and the package ${name}. ${problem}`, { cause: error });
  }
}
