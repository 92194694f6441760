// In Node, webR reads R from the files of its package, and asks nothing of any host.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { NOT_INSTALLED } from "../../harness/launch.ts";
import { type Contender, task } from "../../harness/types.ts";
import { firstAnswer, X, Y } from "./first-answer.ts";
import { WEBR_FILES } from "./installed.ts";

interface WebR {
  init(): Promise<unknown>;
  evalRVoid(code: string): Promise<void>;
  evalRRaw(code: string, type: "number[]"): Promise<number[]>;
  evalRRaw(code: string, type: "string[]"): Promise<string[]>;
}

const ENTRY = pathToFileURL(join(WEBR_FILES, "webr.mjs"));

export default (async (n) => {
  if (!existsSync(ENTRY)) process.exit(NOT_INSTALLED);
  const r = new ((await import(ENTRY.href)) as { WebR: new () => WebR }).WebR();
  await r.init();
  await r.evalRVoid(`n <- ${n}\n${readFileSync("../models/fits.R", "utf8")}`);
  const fitting = (name: string) =>
    task(
      () => r.evalRVoid(`fit <- fits[["${name}"]]()`),
      () => r.evalRRaw("figures_of(fit)", "number[]"),
    );
  const names = await r.evalRRaw("names(fits)", "string[]");
  return {
    ...firstAnswer(`import { WebR } from ${JSON.stringify(ENTRY.href)};
      const r = new WebR();
      await r.init();
      console.log(await r.evalRNumber("coef(lm(y ~ x, data.frame(x = c(${X}), y = c(${Y}))))[[2]]"));
      r.close();`),
    ...Object.fromEntries(names.map((name) => [name, fitting(name)])),
  };
}) satisfies Contender;
