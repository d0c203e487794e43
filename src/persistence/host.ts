import type { Engine } from '../engine/engine.js';

/** What drafts and autosave may use of a form. */
export type Persisted = Pick<
  Engine,
  | 'model'
  | 'options'
  | 'words'
  | 'epoch'
  | 'isShared'
  | 'history'
  | 'baseline'
  | 'conflicts'
  | 'submission'
  | 'feedback'
  | 'navigation'
  | 'report'
  | 'reset'
  | 'restart'
  | 'pendingText'
  | 'notify'
  | 'onReset'
>;
