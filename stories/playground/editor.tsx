import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { tsxLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { ViewUpdate } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { Compartment } from '@codemirror/state';
import { useEffect, useEffectEvent, useImperativeHandle, useRef } from 'react';
import type { ReactNode, Ref } from 'react';
import type { Problem } from './project.js';

export interface EditorHandle {
  goTo(line: number): void;
}

interface Props {
  label: string;
  text: string;
  /** The text is a module, and not one value. */
  module?: boolean;
  problems: readonly Problem[];
  /** `isWhole` says that nothing is left of the text before. */
  onChange: (text: string, isWhole: boolean) => void;
  ref: Ref<EditorHandle>;
}

const language = new Compartment();
const expressionLanguage = tsxLanguage.configure({ top: 'SingleExpression' });

const lineOf = ({ state: { doc } }: EditorView, line: number) => doc.line(Math.min(line, doc.lines));

function replacesAll({ changes, startState }: ViewUpdate): boolean {
  let kept = '';
  changes.iterGaps((from, _to, length) => (kept += startState.sliceDoc(from, from + length)));
  return !kept.trim();
}

export function Editor({ label, text, module, problems, onChange, ref }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const edited = useEffectEvent((now: string, isWhole: boolean) => now !== text && onChange(now, isWhole));
  const currentText = useEffectEvent(() => text);

  useEffect(() => {
    const created = new EditorView({
      parent: host.current!,
      doc: currentText(),
      extensions: [
        language.of([]),
        lineNumbers(),
        lintGutter(),
        history(),
        indentOnInput(),
        bracketMatching(),
        syntaxHighlighting(classHighlighter),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(
          (update) => update.docChanged && edited(update.state.doc.toString(), replacesAll(update)),
        ),
      ],
    });
    view.current = created;
    return () => created.destroy();
  }, [label]);

  useEffect(() => {
    view.current!.dispatch({ effects: language.reconfigure(module ? tsxLanguage : expressionLanguage) });
  }, [module]);

  // As an edit, so that undo brings back what a preset has replaced.
  useEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() !== text)
      view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);

  useEffect(() => {
    const editor = view.current!;
    const marks = problems.flatMap(({ line, message, warning }) => {
      if (!line) return [];
      const { from, to, text: content } = lineOf(editor, line);
      const severity = warning ? ('warning' as const) : ('error' as const);
      return { from: from + Math.max(0, content.search(/\S/)), to, message, severity };
    });
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [problems]);

  useImperativeHandle(ref, () => ({
    goTo(line) {
      view.current!.dispatch({ selection: { anchor: lineOf(view.current!, line).to }, scrollIntoView: true });
      view.current!.focus();
    },
  }));

  return <div ref={host} className="playground-editor" />;
}
