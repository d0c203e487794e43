'use client';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { useApp, useBuilder } from '../context.js';
import { fromDoc } from '../edits/doc.js';
import type { Doc } from '../edits/questions.js';
import { BeforePublishing } from '../publishing/before-publishing.js';

const NO_ANSWERS: readonly unknown[] = [];

export function Publishing({
  doc,
  answers = NO_ANSWERS,
}: {
  doc: Doc;
  answers?: readonly unknown[];
}): ReactNode {
  const { locale } = useBuilder();
  const { previous: inUse, reading, formOptions } = useApp();
  const { locked, ...options } = reading;
  const previous = useMemo(() => fromDoc(inUse!, locked), [inUse, locked]);
  const next = useMemo(() => fromDoc(doc, locked), [doc, locked]);
  return (
    <div className="fw-builder-page">
      <BeforePublishing
        {...options}
        {...{ previous, next, answers, locale }}
        translate={formOptions.translate}
      />
    </div>
  );
}
