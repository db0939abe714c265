import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { HighlightStyle, bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.self, tags.meta], color: "var(--keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--string)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--number)" },
  { tag: [tags.definition(tags.className), tags.function(tags.variableName), tags.function(tags.propertyName)], color: "var(--definition)" },
  { tag: tags.comment, class: "comment" },
]);

// CodeMirror's grammar has no groups, so their keywords are found by their looks.
const groupKeywords = new MatchDecorator({
  regexp: /\baccessor(?= +[\w$#"'[])|(?<![.\w$])(?:get|#?set)(?= *[;}])|(?<![.\w$])#set(?= *\()/g,
  decoration: Decoration.mark({ class: "group-keyword" }),
});
const groupColours = ViewPlugin.define(view => ({
  marks: groupKeywords.createDeco(view),
  update(update) { this.marks = groupKeywords.updateDeco(update, this.marks); },
}), { decorations: plugin => plugin.marks });

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "13.5px/1.6 var(--mono)" },
  ".cm-content": { padding: "12px 0", caretColor: "var(--text) !important" },
  ".cm-line": { padding: "0 16px 0 calc(8px + 8ch)", textIndent: "-8ch" },
  ".group-keyword": { color: "var(--keyword)", fontWeight: 600 },
  ".comment": { color: "var(--comment)" },
  ".comment .group-keyword, .group-keyword .comment": { color: "var(--comment)", fontWeight: "normal" },
  ".cm-gutters": { paddingLeft: "8px", border: "none !important", background: "var(--pane) !important", color: "var(--comment) !important" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--selection)" },
  ".cm-tooltip": { maxWidth: "min(60ch, 90vw)", border: "1px solid var(--line) !important", background: "var(--pane) !important", fontSize: "13px" },
});

// Tab is left to the browser, so that the keyboard can leave the editor.
function makeView(parent, label, extensions) {
  return new EditorView({
    parent,
    extensions: [
      lineNumbers(), javascriptLanguage, syntaxHighlighting(colours), groupColours, theme, EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }), extensions,
    ],
  });
}

export function makeEditor(parent, onChange) {
  return makeView(parent, "Script", [
    history(), indentOnInput(), bracketMatching(),
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
    EditorView.updateListener.of(update => update.docChanged && onChange()),
  ]);
}

export function makeViewer(parent) {
  return makeView(parent, "Lowered code", EditorState.readOnly.of(true));
}

export const textOf = view => view.state.doc.toString();

export function setText(view, text) {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

// markError underlines the word at the offset. Without a message it removes the mark.
export function markError(view, message, offset) {
  const { state } = view, diagnostics = [];
  if (message) {
    const from = Math.min(offset, state.doc.length);
    diagnostics.push({ from, to: Math.max(state.wordAt(from)?.to ?? 0, Math.min(from + 1, state.doc.length)), severity: "error", message });
  }
  view.dispatch(setDiagnostics(state, diagnostics));
}
