import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, type Ref } from 'react';

const fromOutside = Annotation.define<boolean>();

const LOOK = [
  EditorView.theme({
    '&': { border: '1px solid var(--mui-palette-action-disabled)', borderRadius: '8px', overflow: 'hidden' },
    '&.cm-focused': { outline: '2px solid var(--mui-palette-primary-main)', outlineOffset: '-1px' },
    '.cm-scroller': { font: '0.8125rem/1.5 var(--mono)', maxHeight: '28rem' },
    '.cm-content': { minHeight: '12rem', caretColor: 'var(--mui-palette-text-primary)' },
    '.cm-gutters': { background: 'none', color: 'var(--mui-palette-text-secondary)', border: 0 },
    '.cm-placeholder': { color: 'var(--mui-palette-text-secondary)', fontFamily: 'var(--sans)' },
    '.cm-tooltip': { background: 'var(--mui-palette-background-paper)' },
    '.cm-lintRange-error': { backgroundColor: 'color-mix(in srgb, var(--mui-palette-error-main) 25%, transparent)' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: 'var(--payload)' },
      { tag: tags.string, color: 'var(--signature)' },
      { tag: [tags.number, tags.bool, tags.null], color: 'var(--header)' },
    ]),
  ),
];

export interface EditorHandle {
  /** Puts the caret there, in view. */
  show: (offset: number) => void;
}

interface Props {
  label: string;
  hint: string;
  text: string;
  onChange: (text: string) => void;
  /** Each marks the character at its offset, or from there to the end of the line. */
  errors: { offset: number; message: string; isToLineEnd?: boolean }[];
  ref?: Ref<EditorHandle>;
}

export function JsonEditor({ label, hint, text, onChange, errors, ref }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const report = useEffectEvent(onChange);

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        lineNumbers(),
        bracketMatching(),
        json(),
        placeholder(hint),
        LOOK,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((transaction) => transaction.annotation(fromOutside)))
            report(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [label, hint]);

  useEffect(() => {
    const editor = view.current;
    if (!editor) return;
    if (editor.state.doc.toString() !== text)
      editor.dispatch({
        changes: { from: 0, to: editor.state.doc.length, insert: text },
        annotations: fromOutside.of(true),
      });
    const { doc } = editor.state;
    const marks = errors.map(({ offset, message, isToLineEnd }) => {
      const from = Math.max(0, Math.min(offset, text.trimEnd().length - 1, doc.length - 1));
      const to = isToLineEnd ? doc.lineAt(from).to : Math.min(from + 1, doc.length);
      return { from, to, severity: 'error' as const, message };
    });
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [text, errors]);

  useImperativeHandle(ref, () => ({
    show(offset) {
      const anchor = Math.min(offset, view.current?.state.doc.length ?? 0);
      view.current?.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
      view.current?.focus();
    },
  }));

  return <div ref={parent} />;
}
