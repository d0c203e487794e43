'use client';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { Annotation, Compartment, EditorState, Transaction } from '@codemirror/state';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { useRef } from 'react';
import type { CSSProperties, HTMLAttributes, ReactNode } from 'react';
import { textEditors } from '../dom/text-editors.js';
import { spliceBetween } from '../util/splice.js';
import { loadLanguage } from './code-languages.js';
import { furtherProps } from './further-props.js';
import { useCommit } from './hooks.js';
import { posted } from './posted.js';
import { joinClasses } from './view.js';
import type { OwnWidgetProps } from './view.js';

const FROM_FORM = Annotation.define<true>();
const settings = new Compartment();
const added = new Compartment();
const syntax = new Compartment();

/** What goes on the editable element. CodeMirror sets attributes as text, so none may be a handler. */
const OF_CONTENT =
  /^(aria-.*|data-.*|title|lang|dir|spellCheck|autoCapitalize|autoCorrect|inputMode|enterKeyHint)$/;

function settingsOf({ inputProps, label }: OwnWidgetProps): Extension {
  const { id, disabled, readOnly } = inputProps;
  const given = Object.entries(inputProps).filter(([key, value]) => OF_CONTENT.test(key) && value != null);
  const attributes = {
    id,
    // A label cannot name an element that is no form control.
    'aria-label': label,
    ...Object.fromEntries(given.map(([key, value]) => [key.toLowerCase(), String(value)])),
    ...(disabled ? { 'aria-disabled': 'true' } : { tabindex: '0' }),
  };
  return [
    EditorView.contentAttributes.of(attributes),
    EditorView.editable.of(!disabled),
    EditorState.readOnly.of(!!(disabled || readOnly)),
    inputProps.placeholder ? placeholder(inputProps.placeholder) : [],
  ];
}

/** Changes only what differs, so that the caret and the editor's own history keep their places. */
function showText(editor: EditorView, given: string, selection?: { anchor: number; head: number }): void {
  const { state } = editor;
  const { from, to, text } = spliceBetween(state.doc.toString(), state.toText(given).toString());
  editor.dispatch({
    changes: { from, to, insert: text },
    selection,
    annotations: [FROM_FORM.of(true), Transaction.addToHistory.of(false)],
  });
}

/** CodeMirror. Tab is left to the page, so that the keyboard can always leave. */
export default function CodeWidget(props: OwnWidgetProps): ReactNode {
  'use no memo';
  const { inputProps, text, config, label, node } = props;
  const box = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const latest = useRef(props);
  useCommit(() => {
    latest.current = props;
  });

  useCommit(() => {
    const first = latest.current;
    const parent = box.current!;
    const created = new EditorView({
      parent,
      doc: first.text,
      extensions: [
        added.of([]),
        syntax.of([]),
        settings.of(settingsOf(first)),
        lineNumbers(),
        history(),
        indentOnInput(),
        bracketMatching(),
        syntaxHighlighting(classHighlighter),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (!docChanged || transactions.some((change) => change.annotation(FROM_FORM))) return;
          const lineBreak = latest.current.text.includes('\r\n') ? '\r\n' : '\n';
          latest.current.onTextChange(state.doc.sliceString(0, undefined, lineBreak));
        }),
      ],
    });
    editor.current = created;
    textEditors.set(created.contentDOM, {
      read() {
        const { anchor, head } = created.state.selection.main;
        return { text: created.state.doc.toString(), anchor, head };
      },
      write: ({ text: next, ...selection }) => showText(created, next, selection),
    });
    // Whatever was typed into the plain box before the editor came is carried on at its end.
    if (first.field.text !== undefined) created.dispatch({ selection: { anchor: created.state.doc.length } });
    if (first.inputProps.autoFocus && parent.ownerDocument.activeElement === parent.ownerDocument.body)
      created.focus();

    Promise.resolve()
      .then(first.config.extensions)
      .then((extensions) => {
        if (extensions && editor.current === created)
          created.dispatch({ effects: added.reconfigure(extensions as Extension) });
      })
      .catch(first.view.report);
    const focusFromLabel = ({ target }: Event) => {
      if ((target as Element).closest?.('label')?.htmlFor === first.inputProps.id) created.focus();
    };
    const root = parent.getRootNode();
    root.addEventListener('click', focusFromLabel);
    return () => {
      root.removeEventListener('click', focusFromLabel);
      editor.current = undefined;
      created.destroy();
    };
  }, []);

  const language = node.kind === 'string' ? config.language : 'json';
  useCommit(() => {
    let isWanted = true;
    loadLanguage(language)
      .then((extension) => isWanted && editor.current?.dispatch({ effects: syntax.reconfigure(extension) }))
      .catch(latest.current.view.report);
    return () => {
      isWanted = false;
    };
  }, [language]);

  const look = JSON.stringify([inputProps, label]);
  useCommit(
    () => editor.current!.dispatch({ effects: settings.reconfigure(settingsOf(latest.current)) }),
    [look],
  );
  useCommit(() => {
    const { state } = editor.current!;
    if (!state.doc.eq(state.toText(text))) showText(editor.current!, text);
  });

  const further = Object.entries(furtherProps(inputProps)).filter(([key]) => !OF_CONTENT.test(key));
  const boxProps: HTMLAttributes<HTMLElement> = Object.fromEntries(further);
  return (
    <>
      <div
        {...boxProps}
        ref={box}
        className={joinClasses('fw-editor', inputProps.className)}
        style={{ ...boxProps.style, '--_rows': config.rows ?? 4 } as CSSProperties}
      />
      {posted(inputProps, [text])}
    </>
  );
}
