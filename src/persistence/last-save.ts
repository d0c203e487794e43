import type { Cover } from './cover.js';
import type { Persisted } from './host.js';
import { attempt, backOff } from './saving.js';
import type { Job, Target } from './saving.js';
import { listen } from './page-events.js';

const MAX_ATTEMPTS = 5;

/** What a form left unsaved when it was unmounted, or moved to another record. */
export interface Leftover {
  /** Inputs that the server may hold by now. */
  inputs: unknown[];
  /** Puts the edits into a form that has come back to the record. */
  putBack?: (form: Persisted) => void;
  /** Settles once no more is being sent. */
  sending?: Promise<unknown>;
}

const sendingToUrls = new Map<string, Leftover>();
const leftByForms = new WeakMap<Persisted, Map<string, Leftover>>();

/** Where one record is saved. Another form can tell that it is the same place only by a URL. */
export class Place {
  readonly key: string;
  private own: Map<string, Leftover>;

  constructor(
    form: Persisted,
    private url: string | undefined,
  ) {
    this.key = JSON.stringify([url, form.options.recordKey]);
    this.own = leftByForms.get(form) ?? new Map<string, Leftover>();
    leftByForms.set(form, this.own);
  }

  get leftover(): Leftover | undefined {
    return sendingToUrls.get(this.key) ?? this.own.get(this.key);
  }

  /** Gives what was left here to a form that takes over. */
  take(): Leftover | undefined {
    const { leftover } = this;
    if (!leftover?.sending) this.own.delete(this.key);
    return leftover;
  }

  /** Keeps edits until `stored` says that the server has them. After a failure only their own form gets them back. */
  keep(leftover: Leftover, stored?: Promise<boolean>): void {
    const { key, own } = this;
    own.set(key, leftover);
    if (!stored) return;
    if (this.url) sendingToUrls.set(key, leftover);
    leftover.sending = stored.then((isStored) => {
      leftover.sending = undefined;
      if (sendingToUrls.get(key) === leftover) sendingToUrls.delete(key);
      if (isStored && own.get(key) === leftover) own.delete(key);
    });
  }
}

interface LastSave {
  target: Target;
  /** Without one, there are only the earlier saves to wait for. */
  job: Job | undefined;
  earlier: Promise<unknown>[];
  cover: Cover | undefined;
  report: (error: unknown) => void;
}

/** Sees the last edits of a form that has gone through. Resolves to whether they were stored. */
export async function saveLast({ target, job, earlier, cover, report }: LastSave): Promise<boolean> {
  const stopListening = listen({
    beforeunload: (event) => job && !cover?.holds() && event.preventDefault(),
    pagehide: () => job && attempt(target, job),
  });
  try {
    if (earlier.length) await Promise.all(earlier);
    if (!job) return false;
    for (let count = 1; ; count++) {
      const failure = await attempt(target, job);
      if (!failure) break;
      if (!failure.passing || count === MAX_ATTEMPTS) {
        report(failure.error);
        return false;
      }
      await new Promise((resolve) => setTimeout(resolve, backOff(count, failure)));
    }
    cover?.release();
    return true;
  } finally {
    stopListening();
  }
}
