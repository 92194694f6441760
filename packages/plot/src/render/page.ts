import { escapeHtml } from "@ogive/display/internal";
import { titleText } from "../spec/describe.ts";
import type { Json } from "../spec/json.ts";
import { dragDirections, PANELS, touchAction } from "./touch.ts";

/** The menu offers only what works offline. */
const EMBED_OPTIONS = { mode: "vega-lite", actions: { export: true, source: false, compiled: false, editor: false } };

const HOLD_DRAG = `
document.getElementById("plot").addEventListener("touchmove", (event) => {
  if (event.cancelable && event.touches.length === 1 && event.target.matches("${PANELS}")) event.preventDefault();
}, { passive: false });`;

function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** One interactive page that holds Vega itself, and so needs no network. */
export async function pageFor(spec: Json): Promise<string> {
  const { PAGE_SCRIPTS } = await import("../generated/page-scripts.ts");
  const directions = dragDirections(spec);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(titleText(spec) ?? "Plot")}</title>
<link rel="icon" href="data:,">
<style>body { margin: 24px; font: 14px Helvetica, Arial, sans-serif; } #plot svg { touch-action: ${touchAction(directions) || "auto"}; }${spec.width === "container" ? " #plot { width: 100%; }" : ""}</style>
</head>
<body>
<div id="plot"></div>
<noscript>${escapeHtml(String(spec.description))}</noscript>
<script type="application/json" id="spec">${scriptJson(spec)}</script>
<script>${PAGE_SCRIPTS}</script>
<script>
vegaEmbed("#plot", JSON.parse(document.getElementById("spec").textContent), ${scriptJson({ ...EMBED_OPTIONS, renderer: "svg" })}).then(
  (result) => { window.view = result.view; },
  (error) => { document.getElementById("plot").textContent = "The plot cannot be drawn: " + error.message; },
);${directions === "xy" ? HOLD_DRAG : ""}
</script>
</body>
</html>
`;
}
