'use client';
import { memo } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import type { Field } from '../../model/field.js';
import { memoize } from '../../util/objects.js';
import type { View } from '../../widgets/view.js';

export const FIELDS_PER_CHUNK = 32;

interface ChunkProps {
  fields: readonly Field[];
  /** Where it stands in the list, which rows show. */
  place: string;
  /** About how many controls it holds, if the browser may skip it. */
  size: number | undefined;
  render: (field: Field) => ReactNode;
}

const Chunk = memo(
  function Chunk({ fields, size, render }: ChunkProps) {
    return (
      <div
        className={size ? 'fw-stack fw-chunk' : 'fw-stack'}
        style={size ? ({ '--_size': size } as CSSProperties) : undefined}
      >
        {fields.map(render)}
      </div>
    );
  },
  (a, b) =>
    a.render === b.render &&
    a.place === b.place &&
    a.size === b.size &&
    a.fields.length === b.fields.length &&
    a.fields.every((field, index) => field === b.fields[index]),
);

export const rendererOf = memoize((FieldView: View['FieldView']) => (field: Field) => (
  <FieldView key={field.id} field={field} />
));

let nextChunk = 0;
/** How many fields each container held when it was first rendered. */
const sizes = new WeakMap<Field, number>();
/** Whether a container's members are too few to render in groups. */
const smallOnes = new WeakMap<Field, boolean>();
/** The group that each field is rendered in. */
const chunkIds = new WeakMap<Field, number>();

/** About how many controls a field shows. */
function sizeOfOne(field: Field): number {
  if (!field.children.length) return 1;
  if (!sizes.has(field)) sizes.set(field, 1 + sizeOf(field.children));
  return sizes.get(field)!;
}

const sizeOf = (fields: readonly Field[]): number => fields.reduce((sum, field) => sum + sizeOfOne(field), 0);

/**
 * Renders fields in groups, so that React and the browser can skip most of a long form. A field stays in its
 * group for as long as it can, since moving to another would remount it.
 */
export function chunked(fields: readonly Field[], render: (field: Field) => ReactNode): ReactNode {
  const [first, second] = fields;
  if (!first) return null;
  // Members keep the arrangement that they start with, as a change would remount them.
  const owner = first.parent!;
  if (!smallOnes.has(owner))
    smallOnes.set(owner, first.role !== 'row' && sizeOf(fields) <= 2 * FIELDS_PER_CHUNK);
  if (smallOnes.get(owner)) return fields.map(render);
  const chunks = new Map<number, Field[]>();
  let id = -1;
  let current: Field[] | undefined;
  let size = 0;
  for (const field of fields) {
    const known = chunkIds.get(field);
    const opens = known === undefined ? size >= FIELDS_PER_CHUNK : !chunks.has(known);
    if (opens || !current) {
      // A new first row joins the rows after it.
      id = known ?? (!current && second ? chunkIds.get(second) : undefined) ?? ++nextChunk;
      current = [];
      chunks.set(id, current);
      size = 0;
    }
    current.push(field);
    size += sizeOfOne(field);
    chunkIds.set(field, id);
  }
  // In a sparse form, the number of fields says nothing of the height.
  const large = first.model.isLarge && !first.model.options.sparse && chunks.size > 1;
  return [...chunks].map(([key, members]) => (
    <Chunk
      key={key}
      fields={members}
      place={[members[0]!.index, members.at(-1)!.index, members[0] === first, members === current].join()}
      size={large ? sizeOf(members) : undefined}
      render={render}
    />
  ));
}
