'use client';
import { useEffect, useState } from 'react';
import type { Review } from './review.js';

interface ReviewModule {
  Review: typeof Review;
}

/**
 * Stands in until the code arrives. Hydration leaves alone what a server put in an element that holds only text.
 * Those answers' buttons would still post the form.
 */
const waiting: ReviewModule = {
  Review: () => (
    <div
      className="fw-stack"
      role="presentation"
      onClick={(event) => event.preventDefault()}
      suppressHydrationWarning
    >
      {''}
    </div>
  ),
};

// A server runs no effects, and has no download to save.
let onServer = waiting;
if (typeof document === 'undefined')
  import('./review.js').then((loaded) => (onServer = loaded), console.error);

/** The review's code, which a browser fetches while the earlier steps are filled in. */
export function useReview(needed: boolean, report: (error: unknown) => void): ReviewModule {
  const [loaded, setLoaded] = useState(typeof document === 'undefined' ? onServer : waiting);
  useEffect(() => {
    if (needed) import('./review.js').then(setLoaded, report);
  }, [needed, report]);
  return loaded;
}
