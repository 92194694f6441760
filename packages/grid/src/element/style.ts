const SANS = 'system-ui, "Segoe UI", Roboto, sans-serif';

export const ROW_HEIGHT = 26;
export const CELL_PADDING = 8;
export const CELL_FONT = '13px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace';
export const HEAD_FONT: string = `600 13px ${SANS}`;
export const NOTE_FONT: string = `11px ${SANS}`;

export const STYLE: string = `
:host {
  --background: var(--ogive-grid-background, light-dark(#fff, #1b1b1f));
  --surface: var(--ogive-grid-surface, light-dark(#f5f6f8, #25262b));
  --text: var(--ogive-grid-text, light-dark(#1f2328, #e4e4e9));
  --muted: var(--ogive-grid-muted, light-dark(#5f6672, #a0a4ae));
  --border: var(--ogive-grid-border, light-dark(#e0e3e8, #36383f));
  --accent: var(--ogive-grid-accent, light-dark(#2a5fc7, #8ab0f8));
  --edited: var(--ogive-grid-edited, light-dark(#fff1c2, #4d4016));
  --error: var(--ogive-grid-error, light-dark(#b3261e, #ffa39b));
  display: flex; flex-direction: column; height: 24rem; min-width: 0; box-sizing: border-box; overflow: hidden;
  container-type: inline-size; border: 1px solid var(--border); background: var(--background); color: var(--text);
  font: 13px/1.4 ${SANS}; direction: ltr; text-align: left; letter-spacing: normal; white-space: normal;
}
* { box-sizing: border-box; }
[hidden], :host([hidden]), h1:empty, .chips:empty, .note:empty, .label:empty { display: none !important; }
[inert] { opacity: 0.5; }
h1, h2 { margin: 0; font: 600 14px ${SANS}; overflow-wrap: anywhere; }
button, input, ::slotted(button) {
  height: 28px; padding: 0 10px; border: 1px solid var(--border); border-radius: 5px;
  background: var(--background); color: inherit; font: inherit;
}
input { min-width: 0; }
input::placeholder { color: var(--muted); }
button:enabled { cursor: pointer; }
button:enabled:hover { border-color: var(--accent); }
button:disabled { opacity: 0.45; }
:is(button, input):focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
.done { border-color: var(--accent); background: var(--accent); color: var(--background); font-weight: 600; }

.toolbar, .status { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; padding: 6px 8px; background: var(--surface); }
.toolbar { border-bottom: 1px solid var(--border); }
.toolbar h1 { margin-right: 6px; }
.toolbar input { flex: 1 1 90px; width: 90px; max-width: 280px; margin-right: auto; }
.chips { display: flex; flex: 1 0 100%; flex-wrap: wrap; gap: 6px; }
.chips button { height: auto; padding: 2px 10px; border-color: var(--accent); border-radius: 12px; color: var(--accent); }
.status { gap: 2px 12px; padding-block: 4px; border-top: 1px solid var(--border); color: var(--muted); font-size: 12px; }
.status input { width: 150px; height: 24px; }
.value { flex: 1 1 0; height: 20px; overflow-y: auto; color: var(--text); font: ${CELL_FONT}; line-height: 20px; white-space: pre-wrap; overflow-wrap: anywhere; }
.message:not(:empty) { padding: 6px 8px; border-top: 1px solid var(--border); background: var(--surface); overflow-wrap: anywhere; }
.message.error { color: var(--error); }
.message.ended { padding: 12px; color: var(--text); font-size: 15px; font-weight: 600; text-align: center; }

.main { display: flex; flex: 1; min-height: 0; }
.scroller { flex: 1; min-width: 0; min-height: 0; overflow: auto; overflow-anchor: none; outline: 0; }
.window { position: sticky; top: 0; left: 0; max-width: 100%; max-height: 100%; overflow: clip; contain: strict; }
[role=grid] { position: absolute; inset: 0; outline: 0; cursor: default; user-select: none; -webkit-user-select: none; }
[role=grid][aria-busy=true]::after {
  content: ""; position: absolute; z-index: 2; inset: 0 0 auto; height: 2px; background: var(--accent);
  animation: appear 0s 0.3s backwards;
}
@keyframes appear { from { opacity: 0; } }
[role=row] { position: absolute; top: 0; left: 0; right: 0; height: ${ROW_HEIGHT}px; font: ${CELL_FONT}; line-height: ${ROW_HEIGHT - 1}px; }
[role=row] > div {
  position: absolute; height: 100%; padding: 0 ${CELL_PADDING}px; contain: strict; white-space: pre;
  border: solid var(--border); border-width: 0 1px 1px 0;
}
[role=gridcell] { display: flex; gap: 8px; }
[role=gridcell] span { overflow: hidden; text-overflow: ellipsis; unicode-bidi: isolate; }
[role=gridcell].number { flex-direction: row-reverse; }
[role=gridcell].number span:first-child { flex: none; }
.label { flex: 1 1 0; color: var(--muted); }
.missing span:first-child {
  align-self: center; padding: 0 4px; border: 1px dashed var(--muted); border-radius: 4px;
  color: var(--muted); font: italic 10px/14px ${SANS};
}
[role=row] > .index { background: var(--surface); color: var(--muted); text-align: right; }
[role=row] > .pinned { border-right-color: var(--muted); }
[role=row] > .sliver { padding: 0; }
.sliver > * { visibility: hidden; }
.edited { background: var(--edited); font-weight: 600; }
[aria-selected=true] { background-image: linear-gradient(color-mix(in srgb, var(--accent) 14%, transparent) 0 0); }
.active { outline: 1px solid var(--muted); outline-offset: -1px; }
[role=grid]:focus .active { outline: 2px solid var(--accent); outline-offset: -2px; }

[role=row].head { z-index: 1; top: 0; background: var(--surface); font: ${HEAD_FONT}; line-height: 18px; }
.head > div { display: flex; flex-direction: column; padding-block: 4px; border-bottom-color: var(--muted); cursor: pointer; }
.title { display: flex; gap: 4px; }
.name, .note { flex: none; overflow: hidden; text-overflow: ellipsis; }
.name { flex: 1; }
.marks, .filtered .name { color: var(--accent); }
.marks { font-size: 10px; }
.note { color: var(--muted); font: ${NOTE_FONT}; line-height: 15px; }
.summary { height: 34px; margin-top: auto; }
.summary:hover .note { color: var(--accent); }
.bars { display: flex; align-items: end; gap: 1px; height: 18px; }
.bars i { flex: 1; max-width: 24px; background: var(--accent); opacity: 0.6; }
.handle { position: absolute; inset: 0 0 0 auto; width: 6px; cursor: col-resize; touch-action: none; }
.editor {
  position: absolute; z-index: 3; margin: 0; padding: 1px ${CELL_PADDING - 2}px; border: 2px solid var(--accent); outline: 0;
  overflow: hidden; resize: none; background: var(--background); color: inherit; font: ${CELL_FONT}; line-height: 20px;
}
.editor[aria-invalid=true] { border-color: var(--error); }

aside { flex: none; width: 280px; padding: 10px 12px; overflow: auto; border-left: 1px solid var(--border); background: var(--surface); }
aside header, aside form { display: flex; justify-content: space-between; align-items: center; gap: 6px; }
aside input { flex: 1; }
aside p { margin: 4px 0 10px; color: var(--muted); font-size: 12px; white-space: pre-wrap; overflow-wrap: anywhere; }
code { display: inline-block; margin: 3px 4px 0 0; padding: 0 5px; border: 1px solid var(--border); border-radius: 4px; font: inherit; }
aside .bars:not(:empty) { height: 56px; }
dl { display: grid; grid-template-columns: minmax(30%, 1fr) auto; gap: 3px 12px; margin: 10px 0 0; overflow-wrap: anywhere; }
dt { color: var(--muted); }
dd { margin: 0; font-variant-numeric: tabular-nums; text-align: right; }

@container (width < 600px) {
  .main { flex-direction: column; }
  aside { width: auto; max-height: 50%; border-top: 1px solid var(--border); border-left: 0; }
  .value { flex-basis: 100%; }
  .count { flex: 1; }
}
`;
