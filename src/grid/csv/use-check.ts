'use client';
import { useEffect, useState } from 'react';
import type { List } from '../sheet.js';
import type { Plan } from './plan.js';

/** How many rows of each column the preview shows. */
export const SAMPLE_ROWS = 3;

interface Check {
  plan?: Plan;
  /** How many rows have been read. */
  done: number;
  result?: {
    errors: readonly { row: number; message: string }[];
    skipped: number;
    isPartial: boolean;
    /** For each column, its first values as the form has read them. */
    samples: string[][];
  };
}

/** Tries a plan out on a copy of the form. */
export function useCheck(plan: Plan | undefined, preview: List['preview']): Check {
  const [check, setCheck] = useState<Check>({ done: 0 });
  useEffect(() => {
    if (!plan) return undefined;
    const request = new AbortController();
    const { columns, texts } = plan;
    const onProgress = (done: number) => setCheck({ plan, done });
    void preview(columns, texts, { signal: request.signal, onProgress }).then((found) => {
      if (!found) return;
      const first = texts.slice(0, SAMPLE_ROWS);
      const samples = columns.map((column) => first.map((_, row) => found.display(row, column)));
      setCheck({
        plan,
        done: texts.length,
        result: { errors: found.errors, skipped: found.skipped, isPartial: found.isPartial, samples },
      });
    });
    return () => request.abort();
  }, [plan, preview]);
  return plan && check.plan === plan ? check : { done: 0 };
}
