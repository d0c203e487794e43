import type { Persisted } from './host.js';

/** A draft that holds all of a form's unsaved work, as it was at one moment. */
export interface Cover {
  holds(): boolean;
  /** The work has been stored elsewhere, so the draft must not bring it back. */
  release(): void;
}

/** Each form's latest draft. Through it, autosave learns whether leaving would lose anything. */
export const drafts = new WeakMap<Persisted, { cover(): Cover | undefined }>();
