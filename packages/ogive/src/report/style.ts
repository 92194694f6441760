export const STYLE = `
html { scroll-padding-top: 64px; -webkit-text-size-adjust: 100%; }
body { margin: 0; background: #f5f6f8; color: #1d2430; font: 15px/1.4 system-ui, sans-serif; print-color-adjust: exact; }
main { max-width: 1180px; margin: 0 auto; padding: 8px 16px 64px; overflow-wrap: anywhere; }
h1 { margin-bottom: 4px; font-size: 28px; }
h2 { margin: 32px 0 12px; font-size: 20px; }
h3 { margin: 0; font-size: 15px; }
table + h3 { margin-top: 24px; }
nav { position: sticky; top: 0; z-index: 2; display: flex; gap: 20px; height: 40px; align-items: center; background: #f5f6f8; white-space: nowrap; }
nav a, summary { color: #0b62a4; cursor: pointer; }
summary { padding: 8px 0 0; font-size: 14px; }
article, .panel, .figures div { padding: 14px 16px; border: 1px solid #dfe3ea; border-radius: 8px; background: white; }
.figures { margin-bottom: 12px; display: grid; grid-template-columns: repeat(auto-fit, minmax(130px, 1fr)); gap: 12px; }
.figures div, .note, .stem, small, dt, em { color: #566072; }
.figures b { display: block; color: #1d2430; font-size: 22px; }
.warnings { border-color: #e6c36a; background: #fffaeb; }
.tag { padding: 1px 8px; border-radius: 10px; background: #e9eef5; color: #3d4859; font-size: 12px; font-weight: normal; white-space: nowrap; }
.alert { background: #fdecd2; color: #7a4100; }
.note { margin: 4px 0; }
.name { display: flex; gap: 8px; color: inherit; text-decoration: none; }
a.name:hover span { text-decoration: underline; }
.name i { flex: none; min-width: 1.4em; color: #0b62a4; font-style: normal; text-align: right; }
.name b { font-weight: 600; }
.list { margin: 0; padding: 0; list-style: none; font-size: 14px; }
.list li { display: flex; justify-content: space-between; gap: 0 24px; padding: 4px 0; border-bottom: 1px solid #e8ebf0; }
.list small { flex: none; font-size: 13px; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(340px, 100%), 1fr)); gap: 12px; }
article { break-inside: avoid; }
article:has(:target) { outline: 2px solid #0b62a4; }
dl { display: grid; grid-template-columns: 1fr 1fr; gap: 1px 20px; margin: 8px 0; font-size: 13px; }
dl div { display: flex; flex-wrap: wrap; gap: 0 6px; }
dl div:has(.long) { grid-column: 1 / -1; }
dt { white-space: nowrap; }
dd { margin: 0 0 0 auto; font-weight: 600; }
img { max-width: 100%; }
.counts { width: 100%; border-collapse: collapse; font-size: 14px; }
.counts th { padding: 2px 4px; text-align: left; font-weight: normal; white-space: pre-wrap; }
.counts td { width: 3.3em; padding: 2px 0 2px 10px; text-align: right; vertical-align: top; white-space: nowrap; font-variant-numeric: tabular-nums; }
.counts thead th, .counts thead td { font-weight: 600; }
.counts thead, .panel .counts tr { border-bottom: 1px solid #e8ebf0; }
.bar { --fill: #c3def2; border-block: 2px solid white; background: linear-gradient(to right, var(--fill) var(--share), #f5f6f8 0); }
.gaps .bar { --fill: #f8cdb0; }
.map { font-size: 13px; }
.map > div { display: grid; grid-template-columns: 1fr 1fr; gap: 0 16px; margin-top: 1px; }
.map .name { align-self: center; padding: 2px 0; }
.map .head { position: sticky; top: 40px; background: white; color: #0b62a4; }
.cells { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 1px; }
.cells span { display: grid; place-content: center; min-height: 22px; white-space: nowrap; }
.dense .cells { font-size: 11px; }
.key { width: 220px; margin: 8px 0; font-size: 12px; }
@media (max-width: 700px) {
  main { padding: 0 8px 48px; }
  nav { gap: 14px; font-size: 14px; }
  article, .panel { padding: 12px 10px; }
  .list li { flex-wrap: wrap; }
  .list small { flex: initial; margin-left: 28px; }
  .panel .counts tr { display: flex; flex-wrap: wrap; justify-content: end; }
  .panel .counts th { flex: 1 1 100%; border: 0; }
  .panel .counts thead th { flex-basis: 0; }
  .panel .counts td { width: auto; min-width: 3.3em; }
  .map > div { grid-template-columns: 1fr; }
  .map .name { padding-top: 8px; }
  .cells { font-size: 11px; }
  .dense .cells span { min-height: 16px; }
  .dense .head .cells span { padding: 3px 0; writing-mode: vertical-rl; line-height: 1; font-size: 10px; }
}
@media print { nav { display: none; } .map .head { position: static; } }
`;
