import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { isolateHistory } from "@codemirror/commands";
import { javascript, typescriptLanguage } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { Completions } from "../generate/reference/completions.ts";

/** The playground's code editor. */
export interface Editor {
  code(): string;
  /** Replaces the code, in one step that can be undone. */
  replace(code: string): void;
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

export function createEditor(parent: HTMLElement, actions: { run(): void; changed(code: string): void }): Editor {
  const view = new EditorView({
    parent,
    extensions: [
      basicSetup,
      javascript({ typescript: true }),
      typescriptLanguage.data.of({ autocomplete: complete }),
      syntaxHighlighting(colours),
      theme,
      EditorView.lineWrapping,
      Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => (actions.run(), true) }])),
      // A dropped file is data for the page, not text for the editor.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.files.length }),
      EditorView.contentAttributes.of({ "aria-label": "TypeScript code" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && actions.changed(state.doc.toString())),
    ],
  });
  return {
    code: () => view.state.doc.toString(),
    replace: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of("full"),
      }),
    destroy: () => view.destroy(),
  };
}
