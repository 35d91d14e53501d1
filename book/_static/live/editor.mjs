// What a live cell needs from npm. The build bundles it as _static/python/editor.js.
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import { bracketMatching, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import DOMPurify from "dompurify";

export const sanitize = (html) => DOMPurify.sanitize(html);

export function editor(parent, doc, run, changed) {
  const runKeys = ["Shift-Enter", "Mod-Enter"].map((key) => ({ key, run: () => (run(), true) }));
  const extensions = [
    python(),
    history(),
    bracketMatching(),
    EditorView.updateListener.of((update) => update.docChanged && changed(update.state.doc.toString())),
    indentUnit.of("    "),
    syntaxHighlighting(classHighlighter),
    keymap.of([...runKeys, indentWithTab, ...defaultKeymap, ...historyKeymap]),
    EditorView.contentAttributes.of({ "aria-label": "Python code" }),
    // Keys such as / and the arrows belong to the editor, and not to the theme.
    EditorView.domEventHandlers({ keydown: (event) => void event.stopPropagation() }),
  ];
  return new EditorView({ parent, doc, extensions });
}
