import { closeBrackets } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { EditorState, type Extension, StateEffect, Transaction } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";

interface EditorProps {
  label: string;
  text: string;
  /** The language support, which must be the same object from one render to the next. */
  language: Extension;
  /** Omit it for a read-only editor. */
  onText?: (text: string) => void;
  onCursor?: (offset: number) => void;
  onRun: () => void;
}

/** A code editor. Tab is left unbound, so that it moves the focus as it does everywhere else. */
export function Editor({ label, text, language, onText, onCursor, onRun }: EditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const isReadOnly = !onText;
  const run = useEffectEvent(() => {
    onRun();
    return true;
  });
  const report = useEffectEvent(({ doc, selection }: EditorState) => {
    onCursor?.(selection.main.head);
    if (onText && doc.toString() !== text) {
      onText(doc.toString());
    }
  });

  useEffect(() => {
    const editor = new EditorView({ parent: host.current ?? undefined });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    const extensions = [
      language,
      history(),
      closeBrackets(),
      bracketMatching(),
      indentOnInput(),
      keymap.of([{ key: "Mod-Enter", run: () => run() }, ...defaultKeymap, ...historyKeymap]),
      EditorState.readOnly.of(isReadOnly),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(
        ({ docChanged, selectionSet, state }) => (docChanged || selectionSet) && report(state),
      ),
    ];
    view.current?.dispatch({ effects: StateEffect.reconfigure.of(extensions) });
  }, [label, language, isReadOnly]);

  useEffect(() => {
    const doc = view.current?.state.doc;
    if (doc && doc.toString() !== text) {
      // Loading an example can be undone. Responses stay out of the history, to save memory.
      const annotations = Transaction.addToHistory.of(!isReadOnly);
      view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: text }, annotations });
    }
  }, [text, isReadOnly]);

  return <div className="editor" ref={host} />;
}
