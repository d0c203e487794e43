import { attempt, backOff } from './saving.js';
import type { Job, Target } from './saving.js';
import { listen } from './use-session.js';

const MAX_ATTEMPTS = 5;

/** The saves of forms that have gone, by where they go. A form that saves to the same place waits for them. */
export const lastSaves = new Map<unknown, Promise<unknown>>();

interface LastSave {
  place: unknown;
  target: Target;
  /** Without one, there is only the save under way to wait for. */
  job: Job | undefined;
  running: Promise<unknown> | undefined;
  report: (error: unknown) => void;
}

/** Sees a form's last edits through after the form has been unmounted, or has moved to another record. */
export function saveLast({ place, target, job, running, report }: LastSave): void {
  const earlier = [running, lastSaves.get(place)].filter((one) => !!one);
  if (!job && !running) return;
  const run = async () => {
    if (earlier.length) await Promise.all(earlier);
    for (let count = 1; job; count++) {
      const failure = await attempt(target, job);
      if (!failure) return;
      if (!failure.passing || count === MAX_ATTEMPTS) return report(failure.error);
      await new Promise((resolve) => setTimeout(resolve, backOff(count, failure)));
    }
  };
  const stopListening = listen({ pagehide: () => job && attempt(target, job) });
  const done = run().finally(() => {
    stopListening();
    if (lastSaves.get(place) === done) lastSaves.delete(place);
  });
  lastSaves.set(place, done);
}
