import type * as ZeroMq from "zeromq";

/** Loads the optional package through which Jupyter talks to a kernel. */
export async function loadZeroMq(): Promise<typeof ZeroMq> {
  try {
    return await import("zeromq");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const problem =
      code === "ERR_MODULE_NOT_FOUND"
        ? "Install it beside ogive with: npm install zeromq (add --global if ogive is global)"
        : `It could not be loaded: ${message}`;
    throw new Error(`The Jupyter kernel needs the package zeromq. ${problem}`, { cause });
  }
}
