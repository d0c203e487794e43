import { fromMarkdown } from 'mdast-util-from-markdown';
import { createElement, Fragment } from 'react';
import type { ReactNode } from 'react';
import { parseUrl } from '../util/urls.js';
import type { Markdown } from '../words/labels.js';

type Root = ReturnType<typeof fromMarkdown>;
type Node = Root | Root['children'][number];

const HTML = ['htmlFlow', 'htmlText'];
/** In a label, "1. Name" and "# of guests" are no list and no heading. */
const BLOCKS = [
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'definition',
  'headingAtx',
  'list',
  'setextUnderline',
  'thematicBreak',
];
const SAFE_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:'];

/** Some texts take the parser quadratic time, so a longer one than this stays plain. */
const MAX_LENGTH = 10_000;
/** Deeper nesting would only exhaust the stack. */
const MAX_DEPTH = 32;
const MAX_REMEMBERED = 2000;

const TAGS: Partial<Record<Node['type'], string>> = {
  blockquote: 'blockquote',
  emphasis: 'em',
  listItem: 'li',
  strong: 'strong',
};

// A paragraph must not bring the page's margins into a note.
const FLUSH = { margin: 0 };
const SPACED = { margin: '0.5em 0 0' };

/** A relative address passes too. The URL parser reads it as the browser will, tabs and capitals included. */
function isSafe(url: string): boolean {
  return SAFE_PROTOCOLS.includes(parseUrl(url, 'https://host.invalid')?.protocol ?? '');
}

/** It opens a new tab, since leaving the page would lose what has been typed. */
const link = (url: string | undefined, title: string | null | undefined, children: ReactNode) =>
  url && isSafe(url) ? (
    <a href={url} title={title ?? undefined} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  ) : (
    children
  );

function textOf(node: Node, depth = 0): string {
  if (node.type === 'break') return ' ';
  if ('alt' in node) return node.alt ?? '';
  if ('value' in node) return node.value;
  if (!('children' in node) || depth > MAX_DEPTH) return '';
  return node.children.map((child) => textOf(child, depth + 1)).join(node.type === 'root' ? ' ' : '');
}

function render(node: Node, root: Root, depth: number, index: number): ReactNode {
  const inner = 'children' in node && depth < MAX_DEPTH ? node.children : [];
  const children = createElement(
    Fragment,
    null,
    ...inner.map((child, at) => render(child, root, depth + 1, at)),
  );
  const style = index ? SPACED : FLUSH;
  switch (node.type) {
    case 'root':
      return children;
    case 'paragraph':
      return index ? <p style={style}>{children}</p> : children;
    // A heading would break the page's outline.
    case 'heading':
      return (
        <p style={style}>
          <strong>{children}</strong>
        </p>
      );
    case 'list':
      return node.ordered ? (
        <ol start={node.start ?? undefined} style={FLUSH}>
          {children}
        </ol>
      ) : (
        <ul style={FLUSH}>{children}</ul>
      );
    case 'link':
      return link(node.url, node.title, children);
    case 'linkReference': {
      const target = root.children.find(
        (one) => one.type === 'definition' && one.identifier === node.identifier,
      );
      return target?.type === 'definition' ? link(target.url, target.title, children) : children;
    }
    case 'inlineCode':
      return <code>{node.value}</code>;
    case 'code':
      return (
        <pre style={{ ...style, whiteSpace: 'pre-wrap' }}>
          <code>{node.value}</code>
        </pre>
      );
    case 'break':
      return <br />;
    default: {
      // An image gives its alternative text, so that config cannot make the browser send a request.
      const tag = TAGS[node.type];
      return tag ? createElement(tag, null, children) : textOf(node);
    }
  }
}

const remembered = new Map<string, { node: ReactNode; text: string }>();

/** A field's label is asked for at each keystroke, so each text is parsed once. */
function read(source: string, inline: boolean): { node: ReactNode; text: string } {
  if (source.length > MAX_LENGTH) return { node: source, text: source };
  const key = `${inline}${source}`;
  if (!remembered.has(key)) {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    const root = fromMarkdown(source, {
      extensions: [{ disable: { null: inline ? [...HTML, ...BLOCKS] : HTML } }],
    });
    remembered.set(key, { node: render(root, root, 0, 0), text: textOf(root) });
  }
  return remembered.get(key)!;
}

/**
 * Reads labels, descriptions and help as CommonMark, without HTML or images, and with safe links only.
 *
 * @example
 * <AutoForm schema={signUp} markdown={markdown} fieldConfig={{ terms: { label: 'I accept the [terms](/terms)' } }} />
 */
export const markdown: Markdown = {
  render: (source, inline) => read(source, inline).node,
  toText: (source) => read(source, true).text,
};
