import type { Meta, StoryObj } from '@storybook/react-vite';
import { EditorContent, useEditor, useEditorState } from '@tiptap/react';
import { StarterKit } from '@tiptap/starter-kit';
import { AutoForm } from 'formwright';
import type { WidgetProps } from 'formwright';
import { useEffect, useRef, useState } from 'react';
import { fn } from 'storybook/test';
import { z } from 'zod';
import './rich-text.css';

type Story = StoryObj<{ onSubmit: (data: unknown) => void }>;

export default { title: 'Guides/Recipes', args: { onSubmit: fn() } } satisfies Meta;

// A trailing paragraph would be added at the first click, and count as an edit.
const extensions = [StarterKit.configure({ trailingNode: false, link: { openOnClick: false } })];

const SAME_AS: Record<string, string | undefined> = { b: 'strong', i: 'em', del: 's', strike: 's' };

/** The kinds of element and attribute in some HTML. A parsed document runs no script and loads nothing. */
function partsOf(html: string): string[] {
  const elements = new DOMParser().parseFromString(html, 'text/html').querySelectorAll('head *, body *');
  return [...elements].flatMap((element) => {
    const tag = SAME_AS[element.localName] ?? element.localName;
    return [tag, ...element.getAttributeNames().map((name) => `${name} of ${tag}`)];
  });
}

/** Tiptap drops what its extensions do not know, without a word. */
function lostBetween(stored: string, shown: string): string[] {
  const kept = new Set(partsOf(shown));
  return [...new Set(partsOf(stored))].filter((part) => !kept.has(part));
}

function RichTextEditor({ value = '', onChange, inputProps, label, ui }: WidgetProps<string>) {
  const { id, name, disabled, readOnly } = inputProps;
  const [lost, setLost] = useState<string[]>([]);
  const editable = !disabled && !readOnly && !lost.length;
  // The value that the editor stands for. Any other has come from outside, as at a reset.
  const shown = useRef('');

  const editor = useEditor({
    extensions,
    immediatelyRender: false,
    editorProps: {
      attributes: {
        id,
        class: 'rich-text',
        role: 'textbox',
        tabindex: disabled ? '-1' : '0',
        'aria-label': label,
        'aria-multiline': 'true',
        'aria-readonly': String(!editable),
        'aria-required': String(!!inputProps['aria-required']),
        'aria-describedby': `${inputProps['aria-describedby'] ?? ''} ${lost.length ? `${id}-lost` : ''}`,
        ...(inputProps['aria-invalid'] && { 'aria-invalid': 'true' }),
      },
    },
    // Only an edit replaces the stored HTML. An empty editor gives `<p></p>`, which would pass as an answer.
    onUpdate({ editor: edited }) {
      shown.current = edited.getText().trim() ? edited.getHTML() : '';
      onChange(shown.current);
    },
  });
  const active = useEditorState({
    editor,
    selector: () => ['bold', 'italic', 'bulletList'].filter((format) => editor?.isActive(format)),
  });

  useEffect(() => {
    if (!editor || value === shown.current) return;
    shown.current = value;
    editor.chain().setMeta('addToHistory', false).setContent(value, { emitUpdate: false }).run();
    setLost(lostBetween(value, editor.getHTML()));
  }, [editor, value]);
  useEffect(() => editor?.setEditable(editable, false), [editor, editable]);

  const tool = (text: string, format: string, toggle: 'toggleBold' | 'toggleItalic' | 'toggleBulletList') => (
    <ui.Button
      type="button"
      variant="secondary"
      disabled={!editable}
      aria-pressed={!!active?.includes(format)}
      onClick={() => editor?.chain().focus()[toggle]().run()}
    >
      {text}
    </ui.Button>
  );
  const editAnyway = () => {
    setLost([]);
    editor?.view.dom.focus();
  };
  return (
    <div>
      <div className="rich-text-tools">
        {tool('Bold', 'bold', 'toggleBold')}
        {tool('Italic', 'italic', 'toggleItalic')}
        {tool('List', 'bulletList', 'toggleBulletList')}
      </div>
      <EditorContent editor={editor} />
      {lost.length > 0 && (
        <ui.Help kind="help" id={`${id}-lost`}>
          This editor cannot show all of the stored text. An edit would remove: {lost.join(', ')}.{' '}
          {!disabled && !readOnly && (
            <ui.Button type="button" variant="quiet" onClick={editAnyway}>
              Edit anyway
            </ui.Button>
          )}
        </ui.Help>
      )}
      <input type="hidden" name={name} value={value} />
    </div>
  );
}

// The value is HTML from a browser. Sanitise it on the server.
const article = z.object({ body: z.string() });

export const RichText: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={article}
      defaultValues={{ body: 'We open at <b>nine</b>.' }}
      fieldConfig={{ body: { component: RichTextEditor } }}
      onSubmit={onSubmit}
    />
  ),
};

export const RichTextItCannotKeep: Story = {
  render: ({ onSubmit }) => (
    <AutoForm
      schema={article}
      defaultValues={{ body: '<p>Find us here.</p><img src="map.png">' }}
      fieldConfig={{ body: { component: RichTextEditor } }}
      onSubmit={onSubmit}
    />
  ),
};
