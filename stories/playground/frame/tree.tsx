import type { FieldNode } from 'formwright/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { print } from '../../../.storybook/inspector/print.js';

const OPEN_LEVELS = 2;

type Child = [name: string, node: FieldNode];

/** It gives a function, because a recursive schema has no end. */
function childrenOf(node: FieldNode): (() => Child[]) | undefined {
  const rest = (more?: FieldNode): Child[] => (more ? [['(rest)', more]] : []);
  const numbered = (nodes: readonly FieldNode[]) => nodes.map((child, index): Child => [`${index}`, child]);
  switch (node.kind) {
    case 'object':
      return () => [...(node.possibleFields ?? node.fields)(), ...rest(node.rest)];
    case 'array':
    case 'set':
      return () => [['(item)', node.item()]];
    case 'record':
    case 'map':
      return () => [
        ['(key)', node.key()],
        ['(item)', node.item()],
      ];
    case 'tuple':
      return () => [...numbered(node.items()), ...rest(node.rest)];
    case 'union':
      return () => numbered(node.variants);
    default:
      return undefined;
  }
}

function traitsOf(node: FieldNode): string {
  const bound = (name: string, value?: number) =>
    value !== undefined && `${name} ${node.kind === 'date' ? new Date(value).toJSON() : value}`;
  const traits = [
    node.kind === 'string' && node.format,
    'integer' in node && node.integer && 'integer',
    node.kind === 'literal' && print(node.value),
    node.kind === 'choice' && node.options.map(({ value }) => print(value)).join(' | '),
    node.kind === 'union' && node.discriminator && `by ${node.discriminator}`,
    'min' in node && bound('min', node.min),
    'max' in node && bound('max', node.max),
    node.default ? `default ${print(node.default())}` : node.optional && 'optional',
    node.nullable && 'nullable',
  ];
  return traits.filter(Boolean).join(', ');
}

/** A node of the field tree, with what is inside it. */
export function Tree({
  name,
  node,
  level = 0,
}: {
  name?: string;
  node: FieldNode;
  level?: number;
}): ReactNode {
  const [open, setOpen] = useState(level < OPEN_LEVELS);
  const children = childrenOf(node);
  const line = (
    <>
      {name !== undefined && `${name}: `}
      <span className="tok-typeName">{node.kind}</span> <span className="tok-comment">{traitsOf(node)}</span>
    </>
  );
  if (!children) return <div className="leaf">{line}</div>;
  return (
    <details
      open={open}
      onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
    >
      <summary>{line}</summary>
      {open && children().map(([key, child]) => <Tree key={key} name={key} node={child} level={level + 1} />)}
    </details>
  );
}
