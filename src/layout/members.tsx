'use client';
import type { ReactNode } from 'react';
import type { Layout } from '../config/layout-types.js';
import { memoize } from '../util/objects.js';
import type { Field } from '../values/field.js';
import type { View } from '../widgets/view.js';
import { chunked } from './chunks.js';

const rendererOf = memoize((FieldView: View['FieldView']) => (field: Field) => (
  <FieldView key={field.id} field={field} />
));

/** An object's or tuple's members, as its layout arranges them. */
export function renderMembers(field: Field, view: View, _layout: Layout | undefined): ReactNode {
  return chunked(field.children, rendererOf(view.FieldView));
}
