import { isSignInPage } from '../engine/refusal.js';
import { readKey } from '../util/objects.js';
import type { StoredDraft } from './draft-format.js';
import type { Persisted } from './host.js';
import { listen } from './page-events.js';

// A post to a URL is answered to the browser, not to the form. Only a redirect or a `result` tells that it succeeded.

/** A navigation begins within this long of the post that causes it. */
const SAME_MOMENT_MS = 2000;

/** Whether this page is the answer to the draft's post, and shows that the server took it. */
export function wasAccepted({ postedAt }: StoredDraft, { options }: Persisted): boolean {
  if (typeof postedAt !== 'number' || Math.abs(performance.timeOrigin - postedAt) > SAME_MOMENT_MS)
    return false;
  if (options.result != null) return readKey(options.result, 'success') === true;
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !!arrival?.redirectCount && !isSignInPage(arrival.name);
}

/** Calls back if the post that has just begun is redirected, where the browser tells a page what replaces it. */
export function onRedirect(action: string, redirected: () => void): void {
  const target = new URL(action, document.baseURI).href;
  const stop = listen({
    pageswap(event) {
      const { activation } = event as PageSwapEvent;
      // The user may have given up waiting, and gone back or reloaded.
      const isOnward = activation?.navigationType === 'push' || activation?.navigationType === 'replace';
      const url = activation?.entry.url ?? '';
      if (isOnward && url !== target && !isSignInPage(url)) redirected();
      stop();
    },
    // Or they may follow a link.
    click: () => stop(),
    keydown: () => stop(),
  });
}
