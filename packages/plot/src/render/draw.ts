import { escapeHtml } from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { warn } from "@ogive/numeric/internal";
import type * as Vega from "vega";
import type { TopLevelSpec } from "vega-lite";
import { type Json, mapExpressions, rewrite } from "../spec/json.ts";
import { WIDTH } from "../spec/theme.ts";
import { checkScene, type Limit, limitsIn } from "./lost-values.ts";
import { measuredView } from "./text-metrics.ts";
import { validate } from "./validate.ts";

/** Vega only warns of these, and goes on to draw an empty chart. */
const FATAL = /^(Loading failed|Data ingestion failed|Log scale domain includes zero)/;

/** A still picture has no events to listen to. */
const NO_EVENTS = /^Can not resolve event source/;

/** Vega says this of a layer with no rows, such as the outliers of a box plot that has none. */
const EMPTY_LAYER = /^Infinite extent/;

const DATA_MARK = /<g class="mark-\w+ role-mark[^>]*(?<!\/)><(?!\/)/;

/** What XML cannot hold, even as a character reference. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

interface Log {
  logger: Vega.LoggerInterface;
  /** Throws the first error, or else passes on the warnings. */
  settle(): void;
}

function createLog(vega: typeof Vega, options: WarningOptions): Log {
  const errors: string[] = [];
  const warnings = new Set<string>();
  const logger = vega.logger(vega.Warn, undefined, (_method, level, parts) => {
    const message = Array.from(parts, (part) => (part instanceof Error ? part.message : String(part))).join(" ");
    if (level === "ERROR" || FATAL.test(message)) errors.push(message);
    else if (!NO_EVENTS.test(message) && !EMPTY_LAYER.test(message)) warnings.add(message);
  });
  return {
    logger,
    settle() {
      const advice = errors[0]?.startsWith("Log scale") ? '. Use a "sqrt" or "symlog" scale, or filter the rows.' : "";
      if (errors.length > 0) throw new RangeError(`The plot cannot be drawn: ${errors[0]}${advice}`);
      for (const message of warnings) warn(options, "vega", message);
    },
  };
}

/** Throws for the first expression that does not parse. Vega-Lite's own error does not say which it is. */
function checkExpressions(vega: typeof Vega, spec: Json): void {
  const { parseExpression } = vega as unknown as { parseExpression(code: string): unknown };
  rewrite(spec, (node) =>
    mapExpressions(node, (code) => {
      try {
        parseExpression(code);
        return code;
      } catch (cause) {
        throw new TypeError(`Invalid Vega expression ${JSON.stringify(code)}: ${(cause as Error).message}`, { cause });
      }
    }),
  );
}

interface Compiled extends Log {
  vega: typeof Vega;
  runtime: Vega.Runtime;
  limits: Limit[];
  /** Whether some of its data lie behind an address. */
  loadsData: boolean;
}

async function compile(spec: Json, options: WarningOptions): Promise<Compiled> {
  const [vega, vegaLite] = await Promise.all([import("vega"), import("vega-lite"), validate(spec)]);
  const log = createLog(vega, options);
  try {
    const compiled = vegaLite.compile(spec as unknown as TopLevelSpec, { logger: log.logger }).spec;
    const loadsData = compiled.data?.some((source) => "url" in source) ?? false;
    return { ...log, vega, loadsData, limits: limitsIn(compiled as Json), runtime: vega.parse(compiled) };
  } catch (cause) {
    checkExpressions(vega, spec);
    throw new TypeError(`Invalid Vega-Lite specification: ${(cause as Error).message}`, { cause });
  }
}

/** Throws unless the specification compiles, and can show the values that it holds. No address is loaded. */
export async function checkSpec(spec: Json, options: WarningOptions): Promise<void> {
  const compiled = await compile(spec, options);
  if (compiled.limits.length === 0 || compiled.loadsData) return compiled.settle();
  await svgOf(compiled);
}

/** Vega refuses a link such as `javascript:…`, and then fails where nothing can catch it, which ends the process. */
function linkLoader(vega: typeof Vega, logger: Vega.LoggerInterface): Vega.Loader {
  const loader = vega.loader();
  const sanitize = loader.sanitize.bind(loader);
  loader.sanitize = (uri, use) =>
    sanitize(uri, use).catch((error: unknown) => {
      if (use.context !== "href") throw error;
      logger.warn("A link that is not a safe address was made to lead nowhere.");
      return { href: "#" };
    });
  return loader;
}

async function svgOf({ vega, runtime, logger, settle, limits }: Compiled): Promise<string> {
  const view = measuredView(vega, runtime, { renderer: "none", logger, loader: linkLoader(vega, logger) });
  try {
    // When drawing fails, the cause is in the log.
    const svg = await view.toSVG().finally(settle);
    checkScene(vega, view, limits);
    return svg;
  } finally {
    view.finalize();
  }
}

export async function drawSvg(spec: Json, options: WarningOptions): Promise<string> {
  // A still picture has no container, so it takes the usual width.
  const { width, ...unsized } = spec;
  const still = width === "container" ? { ...unsized, width: WIDTH } : spec;
  const svg = await svgOf(await compile(still, options));
  if (!DATA_MARK.test(svg))
    warn(
      options,
      "nothing-drawn",
      "The plot has no marks: no row has all the values that it needs, or passes its filters.",
    );
  const label = `<svg role="graphics-document" aria-label="${escapeHtml(String(spec.description))}"`;
  return (label + svg.slice("<svg".length)).replace(NOT_XML, "\ufffd");
}
