// Node's module hooks, which run on a thread of their own. They touch only what cells import.
import { readFileSync, statSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { transform } from "sucrase";
import { parseJavaScript } from "../parse.ts";
import { edited, HOOK, waitEdits } from "../rewrite.ts";
import { CELL_SCHEME, EDITION, isOgive, WAITS } from "./requests.ts";

const modified = new Map<string, number | undefined>();
let edition = 0;
let home: string;

const timeOf = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/** The file that a path means, with the endings that TypeScript lets one leave out or write as `.js`. */
function localFile(name: string, parent: string): string {
  const { href } = new URL(name, parent);
  const candidates = [href, href.replace(/\.(m?)js$/, ".$1ts"), `${href}.ts`, `${href}.js`, `${href}/index.ts`];
  const found = candidates.find((url) => statSync(new URL(url), { throwIfNoEntry: false })?.isFile());
  if (found === undefined) throw new Error(`Can't import "${name}": there is no file ${fileURLToPath(href)}.`);
  modified.set(fileURLToPath(found), timeOf(fileURLToPath(found)));
  return found.replace(/[?#].*/, "");
}

/** A local file as JavaScript. Its top level is not interrupted while it waits, or it could never be imported again. */
function compile(text: string, filePath: string): string {
  const transforms: "typescript"[] = filePath.endsWith("ts") ? ["typescript"] : [];
  const { code } = transform(text.replace(/^#!/, "//"), { transforms, disableESTransforms: true, filePath });
  const body = edited(code, waitEdits(parseJavaScript(code), "in functions"));
  return `const ${HOOK} = globalThis[Symbol.for("${WAITS}")];${body}`;
}

export const initialize: InitializeHook<string> = (address) => void (home = address);

export const resolve: ResolveHook = async (specifier, context, next) => {
  let name = specifier;
  let parentURL = context.parentURL;
  if (specifier.startsWith(CELL_SCHEME)) {
    const query = new URLSearchParams(specifier.slice(CELL_SCHEME.length));
    [name, parentURL] = [query.get("name")!, query.get("from")!];
    if ([...modified].some(([path, time]) => timeOf(path) !== time)) {
      modified.clear();
      edition++;
    }
  } else if (!parentURL?.includes(EDITION)) return next(specifier, context);
  if (!/^(\.{0,2}\/|file:)/.test(name)) return next(name, { ...context, parentURL: isOgive(name) ? home : parentURL });
  return { url: localFile(name, parentURL) + EDITION + edition, shortCircuit: true };
};

export const load: LoadHook = async (url, context, next) => {
  const ending = url.includes(EDITION) ? /\.(m?ts|json|m?js)\?/.exec(url)?.[1] : undefined;
  if (ending === undefined) return next(url, context);
  const filePath = fileURLToPath(url);
  const text = readFileSync(filePath, "utf8").replace(/^\uFEFF/, "");
  // Beside a notebook there is seldom a package.json to say that a file is a module.
  if (ending === "js" && !/^\s*(import|export)\s/m.test(text)) return next(url, context);
  const source = ending === "json" ? `export default JSON.parse(${JSON.stringify(text)});` : compile(text, filePath);
  return { format: "module", source, shortCircuit: true };
};
