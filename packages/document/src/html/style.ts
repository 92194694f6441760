import { TINTS } from "../highlight.ts";

export function styleOf(landscape: boolean): string {
  const tints = Object.entries(TINTS).map(([name, colour]) => `.source .${name} { color: #${colour}; }`);
  return `
html { color: #1c2024; background: #fff; font: 17px/1.55 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; -webkit-text-size-adjust: 100%; }
body { margin: 0; }
main { max-width: 48rem; margin: 0 auto; padding: 2rem 1rem 4rem; overflow-wrap: break-word; }
h1, h2, h3, h4, h5, h6 { line-height: 1.25; margin: 1.6em 0 0.5em; break-after: avoid; }
h1 { font-size: 1.6rem; } h2 { font-size: 1.3rem; } h3 { font-size: 1.1rem; } h4, h5, h6 { font-size: 1rem; }
header { margin-bottom: 2rem; }
header > p { margin: 0.2em 0; }
.title { font-size: 2rem; margin: 0 0 0.3em; }
.subtitle { font-size: 1.25rem; }
.subtitle, .affiliation, .date { color: #555e66; }
.affiliation { font-size: 0.9rem; }
.abstract, nav { font-size: 0.95rem; }
.abstract h2, nav h2 { font-size: 1rem; }
nav ul { list-style: none; margin: 0; padding: 0; }
a { color: #1d4fa3; }
nav a, sup a, .reference, .back { text-decoration: none; }
sub, sup { line-height: 0; }
.tight > li > p { margin: 0; }
blockquote { margin: 1em 0; padding: 0 1em; border-left: 3px solid #ccd2d8; color: #444c54; }
hr { border: 0; border-top: 1px solid #ccd2d8; margin: 2em 0; }
code, samp, pre { font-family: ui-monospace, Consolas, Menlo, "Liberation Mono", monospace; }
:not(pre) > code { font-size: 0.88em; background: #f4f5f7; padding: 0.1em 0.25em; border-radius: 3px; }
pre { font-size: 0.82rem; line-height: 1.45; padding: 0.7em 0.9em; overflow-x: auto; }
.source { background: #f4f5f7; border-radius: 4px; }
${tints.join("\n")}
.output, .warning { border-left: 3px solid #ccd2d8; padding-block: 0.3em; }
.warning { border-color: #c77700; background: #fff8eb; white-space: pre-wrap; }
figure, .result, .plate { margin: 1.3em 0; }
figure > .result, figure > .plate { margin: 0.4em 0; }
figcaption { font-size: 0.9rem; margin: 0.4em 0; }
.plate, .figure > figcaption { text-align: center; }
img, .plate > svg { max-width: 100%; height: auto; }
.result, .written { font: 0.88rem/1.4 Helvetica, Arial, "Liberation Sans", sans-serif; font-variant-numeric: tabular-nums; }
.result p { margin: 0.5em 0; }
.result td[style^="text-align:right"], .reference { white-space: nowrap; }
.scroll { overflow-x: auto; }
/* A shadow shows that more lies to the right, until the white that scrolls with the table covers it. */
@media screen { .scroll { background: linear-gradient(#fff, #fff) right / 1.5em 100% no-repeat local, linear-gradient(to left, #0003, #0000) right / 0.7em 100% no-repeat; } }
@media screen and (min-width: 56rem) { .result > .scroll { margin-right: calc(26rem - 50vw); } }
caption { text-align: left; padding-bottom: 0.3em; }
.written { border-collapse: collapse; border-block: 1px solid; margin-bottom: 1em; }
.written th { border-bottom: 1px solid; vertical-align: bottom; }
.written th, .written td { padding: 0.15em 0.5em; }
.written td { vertical-align: top; }
.equation { display: flex; align-items: center; gap: 1em; margin: 0.8em 0; }
.equation > :first-child { flex: 1; min-width: 0; overflow: auto hidden; padding: 0.3em 0; }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "Noto Sans Math", math; font-size: 1.08em; }
.footnotes { border-top: 1px solid #ccd2d8; margin-top: 3em; font-size: 0.88rem; }
.on-paper { display: none; }
@media (max-width: 480px) { html { font-size: 16px; } .title { font-size: 1.6rem; } h1 { font-size: 1.4rem; } }
@page { margin: 2cm;${landscape ? " size: landscape;" : ""} }
@media print {
  html { font-size: 10.5pt; color: #000; }
  main { max-width: none; padding: 0; }
  a { color: inherit; }
  pre { white-space: pre-wrap; overflow-wrap: anywhere; print-color-adjust: exact; }
  .scroll { overflow: visible; zoom: var(--zoom, 1); }
  .scroll td { overflow-wrap: break-word; max-width: 40ch; }
  .on-screen, .back { display: none; }
  .on-paper { display: block; }
  tfoot { display: table-row-group; }
  .figure, .plate, tr { break-inside: avoid; }
  .plate > * { max-height: 22cm; object-fit: contain; }
  .table > figcaption, .result > p:first-child { break-after: avoid; }
  .page-break { break-after: page; }
}
`;
}
