import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { javascript, typescriptLanguage } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { EditorState, Prec, StateEffect, StateField } from "@codemirror/state";
import { Decoration, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { Completions } from "../generate/reference/completions.ts";

/** The playground's code editor. */
export interface Editor {
  /** Shows another program. Undo does not reach back into the last one. */
  load(code: string): void;
  /** Marks the line of an error, from 1, until the next edit; with nothing, takes the mark off. */
  markLine(line?: number): void;
  /** Puts the cursor on a line. */
  goToLine(line: number): void;
  destroy(): void;
}

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--code-keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--code-string)" },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName], color: "var(--code-constant)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: "var(--code-function)" },
  { tag: tags.comment, color: "var(--code-comment)" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--vp-font-family-mono)", lineHeight: "1.65" },
  ".cm-content": { padding: "12px 0" },
  ".cm-cursor": { borderLeftColor: "var(--vp-c-text-1)" },
  ".cm-gutters": { border: "none", background: "var(--vp-code-block-bg)", color: "var(--vp-c-text-3)" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "transparent" },
  ".cm-selectionBackground": { background: "var(--code-selection) !important" },
  ".cm-tooltip, .cm-panels": {
    border: "1px solid var(--vp-c-divider)",
    background: "var(--vp-c-bg-elv)",
    color: "inherit",
  },
  ".cm-line.failed": { background: "var(--vp-c-danger-soft)" },
  ".cm-completionIcon": { display: "none" },
  ".cm-completionDetail": { marginLeft: "0", fontStyle: "normal", opacity: "0.7" },
});

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(/[\w$]*/)!;
  const owner = context.matchBefore(/[\w$]*\.[\w$]*/)?.text.split(".")[0];
  const isInText = /String|Comment|Definition/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name);
  if (isInText || /^\d/.test(owner ?? "") || (!word.text && owner === undefined && !context.explicit)) return null;
  const { names, namespaces, methods }: Completions = (await import("../../generated/completions.json")).default;
  const options = owner === undefined ? names : Object.hasOwn(namespaces, owner) ? namespaces[owner]! : methods;
  return { from: word.from, options, validFor: /^[\w$]*$/ };
}

const markAt = StateEffect.define<number | undefined>();
const failedLine = StateField.define({
  create: () => Decoration.none,
  update(marks, { docChanged, effects }) {
    const effect = effects.find((one) => one.is(markAt));
    if (!effect) return docChanged ? Decoration.none : marks;
    return Decoration.set(effect.value === undefined ? [] : Decoration.line({ class: "failed" }).range(effect.value));
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function createEditor(parent: HTMLElement, actions: { run(): void; changed(code: string): void }): Editor {
  const extensions = [
    basicSetup,
    javascript({ typescript: true }),
    typescriptLanguage.data.of({ autocomplete: complete }),
    syntaxHighlighting(colours),
    theme,
    failedLine,
    EditorView.lineWrapping,
    Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => (actions.run(), true) }])),
    // A dropped file is data for the page, not text for the editor.
    EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.files.length }),
    EditorView.contentAttributes.of({ "aria-label": "TypeScript code" }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && actions.changed(state.doc.toString())),
  ];
  const view = new EditorView({ parent });
  const startOf = (line: number): number => view.state.doc.line(Math.min(line, view.state.doc.lines)).from;
  return {
    load(doc) {
      view.setState(EditorState.create({ doc, extensions }));
      view.scrollDOM.scrollTop = 0;
    },
    markLine(line) {
      view.dispatch({ effects: markAt.of(line && startOf(line)) });
      // The editor's own scrolling would move the page too, away from the message.
      const { scrollDOM } = view;
      if (line) scrollDOM.scrollTop = view.lineBlockAt(startOf(line)).top - scrollDOM.clientHeight / 2;
    },
    goToLine(line) {
      view.dispatch({
        selection: { anchor: startOf(line) },
        effects: EditorView.scrollIntoView(startOf(line), { yMargin: 160 }),
      });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
